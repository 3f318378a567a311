// A generic associated type built from `&'a T` in every method must declare `where T: 'a`.
trait Parser<T> {
    type Tree<'a>; //~ ERROR other
    fn parse<'a>(&self, input: &'a T) -> Self::Tree<'a>;
}
