// A macro call that a `cfg` removes declares nothing, and need not resolve.
trait Show {}
struct Mine;
macro_rules! implement { () => { impl Show for Mine {} }; }
fn show(_: impl Show) {}

fn removed() {
    #[cfg(never)]
    absent!(1);
    #[cfg(never)]
    implement!();
    #[cfg(never)]
    compile_error!("not this one");
    show(Mine); //~ ERROR E0277
}

// `safe` is a keyword only in an `extern` block.
macro_rules! safe { ($name:ident) => { struct $name; }; }
safe!(Declared);
fn declared() -> Declared { Declared }
