struct Row<const N: usize>;
struct Keyed<K: Copy>(K);

trait Alone {}
impl<const N: u8> Alone for Row<N> {} //~ ERROR other
impl<K> Alone for Keyed<K> {} //~ ERROR E0277

// An overlap comes first.
trait Twice {}
impl<const N: u8> Twice for Row<N> {}
impl<const N: usize> Twice for Row<N> {} //~ ERROR E0119
impl<K> Twice for Keyed<K> {}
