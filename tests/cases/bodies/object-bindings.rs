trait Pair {
    type Left;
    type Right;
}
trait Twin: Pair<Left = <Self as Pair>::Right> {}

fn twin<T: Twin + ?Sized>() {}

fn uses<A, B>() {
    twin::<dyn Twin<Left = A, Right = A>>();
    twin::<dyn Twin<Left = A, Right = B>>(); //~ ERROR E0271
}
