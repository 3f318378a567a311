// The bound of the callee tells its argument. The projection in its signature alone would take the
// one that `Curve` gives a type for.
trait Reduce<N> { type Bytes; }
trait Exactly<N>: Reduce<N> { fn read(bytes: &Self::Bytes) -> N; }
trait Curve { type Scalar: Reduce<u64, Bytes = [u8; 8]>; }

fn read<C: Curve, N>(bytes: &<C::Scalar as Reduce<N>>::Bytes)
where
    C::Scalar: Exactly<N>,
{
    let number = C::Scalar::read(bytes); //~ TYPE number: N
}
