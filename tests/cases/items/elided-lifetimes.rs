// A lifetime may be left out only where a rule says which one it is.
struct View<'a>(&'a u8);
trait Reads<'a> {}
type Same<'a> = View<'a>;

struct Hidden(View); //~ ERROR E0106
struct Anonymous(View<'_>); //~ ERROR E0106
struct Callbacks(fn(&u8) -> &u8, Box<dyn Fn(View) -> View>, [u8; size_of::<&u8>()]);
struct Sourceless(fn() -> &u8); //~ ERROR E0106
struct Torn(Box<dyn Fn(&u8, &u8) -> &u8>); //~ ERROR E0106

fn nothing() -> &u8 { loop {} } //~ ERROR E0106
fn two(_: &u8, _: View) -> &u8 { loop {} } //~ ERROR E0106
fn nested(_: &View) -> View { loop {} } //~ ERROR E0106
fn opaque(_: u8) -> impl Sized + '_ {} //~ ERROR E0106
fn one(view: Same, _: u8) -> &u8 { view.0 }
fn repeated<'a>(view: &'a View<'a>) -> &u8 { view.0 }
fn forever(text: &'static str) -> &str { text }
fn beside_a_callback(text: &str, _: fn(&u8), _: impl Fn(&u8) -> &u8) -> &str { text }
fn borrowing(text: &str) -> impl Iterator<Item = &str> + '_ { text.lines() }
const TEXT: &[&str] = &[];

impl View<'_> {
    fn method(&self, _: &u8) -> &u8 { self.0 }
    fn pinned(self: std::pin::Pin<&mut Self>, _: &u8) -> &u8 { loop {} }
    fn owned(self) -> &u8 { loop {} } //~ ERROR E0106
}
impl Reads<'_> for &u8 {}
impl Reads for u16 {} //~ ERROR E0726

fn hidden_in_a_bound<T: Reads>() {} //~ ERROR E0106
fn reference_in_a_bound<T: Into<&u8>>() {} //~ ERROR E0637
fn sugar_in_a_bound<F: Fn(&u8) -> &u8>() {}
