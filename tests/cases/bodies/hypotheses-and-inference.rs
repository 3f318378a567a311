// A where clause decides a variable only if no other one could decide it otherwise.
struct Heap;
trait Store<Size> { type Buffer<T>; }
impl<Size> Store<Size> for Heap { type Buffer<T> = Vec<T>; }
fn allocate<Size, T>(_: Size, _: T) -> (Size, <Heap as Store<Size>>::Buffer<T>) where Heap: Store<Size> { loop {} }

// One of them mentions no generic parameter.
fn global<S>() where Heap: Store<S> + Store<u8> {
    let (size, _) = allocate(0u8, ()); //~ TYPE size: u8
}

// One of them is about a generic associated type, for some arguments.
fn generic<A, B, T>(b: B) where Heap: Store<A, Buffer<T> = [T; 1]> + Store<B> {
    let (size, _) = allocate(b, 'c'); //~ TYPE size: B
}
