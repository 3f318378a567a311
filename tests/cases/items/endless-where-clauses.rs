struct Layer<T>(T);
trait Deep {}
impl<T> Deep for T where Layer<T>: Deep {} //~ ERROR E0275

trait Small {}
impl Small for u8 {}
trait Holds {
    type Value;
}
impl<T> Holds for Layer<T> where Self::Value: Small { //~ ERROR E0275
    type Value = u8;
}

fn user() {
    fn deep<T: Deep>() {}
    deep::<u8>(); //~ ERROR E0275
}

trait Nest {
    type Inner;
    type Same;
}
impl<T: Nest> Nest for T {
    type Inner = Layer<<T as Nest>::Inner>; //~ ERROR E0275
    type Same = <T as Nest>::Same;
}
