// Definitions that need themselves.
struct Chain(Option<Chain>); //~ ERROR E0072
struct Boxed(Option<Box<Boxed>>);
enum Tree { Leaf, Fork([Tree; 2]) } //~ ERROR E0072
trait Itself: Itself {} //~ ERROR E0391
type Nest = Vec<Nest>; //~ ERROR E0391
trait Mentions: PartialEq<Box<Self>> {}
