#![recursion_limit = "1024"]
#![allow(warnings)]

struct Z; struct O<T>(T); struct I<T>(T);
trait Inc { type Out; } trait Add<B> { type Out; } trait Mul<B> { type Out; }
impl<> Inc for Z { type Out = I<Z>; }
impl<A> Inc for O<A> { type Out = I<A>; }
impl<A: Inc> Inc for I<A> { type Out = O<<A as Inc>::Out>; }
impl<B> Add<B> for Z { type Out = B; }
impl<A> Add<Z> for O<A> { type Out = O<A>; }
impl<A> Add<Z> for I<A> { type Out = I<A>; }
impl<A: Add<B>, B> Add<O<B>> for O<A> { type Out = O<<A as Add<B>>::Out>; }
impl<A: Add<B>, B> Add<I<B>> for O<A> { type Out = I<<A as Add<B>>::Out>; }
impl<A: Add<B>, B> Add<O<B>> for I<A> { type Out = I<<A as Add<B>>::Out>; }
impl<A: Add<B>, B> Add<I<B>> for I<A> where <A as Add<B>>::Out: Inc { type Out = O<<<A as Add<B>>::Out as Inc>::Out>; }
impl<B> Mul<B> for Z { type Out = Z; }
impl<A: Mul<B>, B> Mul<B> for O<A> { type Out = O<<A as Mul<B>>::Out>; }
impl<A: Mul<B>, B> Mul<B> for I<A> where O<<A as Mul<B>>::Out>: Add<B> { type Out = <O<<A as Mul<B>>::Out> as Add<B>>::Out; }
fn product<A: Mul<B, Out = C>, B, C>() {}
fn use0() { product::<O<I<I<O<O<I<O<O<O<I<O<I<Z>>>>>>>>>>>>, O<I<O<O<O<O<O<O<I<O<O<I<Z>>>>>>>>>>>>, O<O<I<I<O<O<I<O<O<I<O<I<O<I<I<O<I<I<O<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use1() { product::<O<O<I<O<I<O<O<O<O<O<I<I<Z>>>>>>>>>>>>, O<I<O<O<O<I<I<I<I<O<O<I<Z>>>>>>>>>>>>, O<O<O<I<O<I<O<I<I<O<I<I<I<O<I<O<I<I<I<O<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use2() { product::<I<O<I<I<O<I<I<I<I<I<I<I<Z>>>>>>>>>>>>, I<O<O<O<I<I<O<O<I<I<I<I<Z>>>>>>>>>>>>, I<O<I<I<I<O<I<O<I<I<I<I<O<I<I<I<I<O<O<O<I<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use3() { product::<O<I<I<I<O<O<O<I<I<I<I<I<Z>>>>>>>>>>>>, O<I<O<O<I<O<O<O<O<I<I<I<Z>>>>>>>>>>>>, O<O<I<I<I<I<I<I<I<I<O<I<I<O<I<I<O<I<O<I<I<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use4() { product::<I<I<O<I<I<O<I<O<I<I<O<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<O<I<I<O<O<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<O<I<O<O<O<O<O<I<I<I<I<I<O<I<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use5() { product::<O<I<I<I<O<O<I<I<I<I<I<I<Z>>>>>>>>>>>>, O<O<I<O<I<I<I<O<O<O<O<I<Z>>>>>>>>>>>>, O<O<O<I<I<O<I<O<I<O<O<I<I<O<O<I<I<O<I<O<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use6() { product::<O<O<I<I<I<I<O<O<O<I<I<I<Z>>>>>>>>>>>>, O<O<I<I<O<I<I<I<O<I<I<I<Z>>>>>>>>>>>>, O<O<O<O<I<O<I<O<I<I<I<O<O<I<I<O<O<O<I<O<I<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use7() { product::<O<O<O<I<O<O<O<O<O<O<O<I<Z>>>>>>>>>>>>, O<O<O<O<O<I<O<O<I<I<I<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<O<O<I<O<O<I<I<I<I<O<I<O<O<I<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use8() { product::<O<I<O<O<O<O<I<O<O<O<I<I<Z>>>>>>>>>>>>, I<O<O<I<O<I<O<I<I<I<O<I<Z>>>>>>>>>>>>, O<I<O<O<I<O<O<I<I<O<I<I<O<I<I<I<O<I<I<I<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use9() { product::<O<I<O<O<O<I<O<I<I<O<O<I<Z>>>>>>>>>>>>, O<O<I<O<I<O<O<O<I<O<I<I<Z>>>>>>>>>>>>, O<O<O<I<O<I<O<I<O<I<O<I<I<I<I<I<I<O<I<I<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use10() { product::<I<O<I<I<I<I<I<O<O<O<O<I<Z>>>>>>>>>>>>, I<I<O<I<I<O<I<O<O<O<O<I<Z>>>>>>>>>>>>, I<I<I<I<O<I<I<O<O<O<I<I<O<I<I<I<O<I<I<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use11() { product::<O<O<O<I<O<I<I<O<O<O<O<I<Z>>>>>>>>>>>>, I<O<I<O<O<I<O<O<O<O<O<I<Z>>>>>>>>>>>>, O<O<O<I<O<O<O<O<I<I<I<O<I<I<I<O<O<O<I<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use12() { product::<I<O<O<I<I<O<O<O<O<I<I<I<Z>>>>>>>>>>>>, I<I<I<O<I<I<I<O<I<I<O<I<Z>>>>>>>>>>>>, I<I<I<I<I<O<O<I<O<O<O<O<O<I<O<I<I<O<O<O<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use13() { product::<O<O<O<O<O<O<I<I<O<I<I<I<Z>>>>>>>>>>>>, O<I<I<O<I<I<I<O<O<O<O<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<O<I<O<O<I<I<O<O<I<I<O<O<I<I<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use14() { product::<O<O<I<I<O<O<O<I<I<I<O<I<Z>>>>>>>>>>>>, I<O<O<O<O<O<O<O<I<I<I<I<Z>>>>>>>>>>>>, O<O<I<I<O<O<O<I<I<I<I<I<I<I<O<O<I<O<I<I<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use15() { product::<O<I<I<I<O<I<I<I<I<I<I<I<Z>>>>>>>>>>>>, O<I<O<I<I<I<O<I<I<I<O<I<Z>>>>>>>>>>>>, O<O<I<I<O<I<I<I<O<O<I<I<O<O<I<I<O<I<O<I<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use16() { product::<I<I<I<O<O<O<O<I<I<O<I<I<Z>>>>>>>>>>>>, I<O<O<O<I<I<O<I<I<I<O<I<Z>>>>>>>>>>>>, I<I<I<O<I<O<I<O<I<I<I<O<O<I<O<O<O<I<I<I<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use17() { product::<O<O<O<O<O<O<O<I<I<I<O<I<Z>>>>>>>>>>>>, O<I<O<I<I<O<I<O<I<I<I<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<O<O<I<I<O<I<O<O<O<I<O<O<O<O<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use18() { product::<O<I<O<O<O<I<O<I<O<O<I<I<Z>>>>>>>>>>>>, O<O<O<I<I<O<I<O<O<O<O<I<Z>>>>>>>>>>>>, O<O<O<O<I<I<O<I<I<I<I<O<O<I<I<O<I<O<O<I<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use19() { product::<O<O<O<I<O<I<O<I<O<I<I<I<Z>>>>>>>>>>>>, I<O<O<I<I<O<O<I<I<O<O<I<Z>>>>>>>>>>>>, O<O<O<I<O<I<I<O<O<I<O<I<O<I<O<I<O<O<I<I<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use20() { product::<I<O<O<I<I<I<I<I<O<I<O<I<Z>>>>>>>>>>>>, O<I<I<I<I<I<O<I<O<O<I<I<Z>>>>>>>>>>>>, O<I<I<I<O<O<I<I<O<O<O<O<I<O<I<I<I<I<O<I<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use21() { product::<I<I<I<I<O<I<I<I<I<O<O<I<Z>>>>>>>>>>>>, O<I<O<O<I<O<I<O<I<O<I<I<Z>>>>>>>>>>>>, O<I<I<I<O<O<O<I<I<O<O<O<I<O<I<O<O<O<I<O<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use22() { product::<O<O<O<O<O<O<I<I<O<I<I<I<Z>>>>>>>>>>>>, I<O<O<I<O<O<O<O<I<I<O<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<I<I<O<O<I<O<O<O<I<I<O<I<O<O<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use23() { product::<O<I<O<I<I<O<I<I<O<O<I<I<Z>>>>>>>>>>>>, I<I<O<I<O<O<O<I<O<O<I<I<Z>>>>>>>>>>>>, O<I<I<I<I<O<I<O<O<I<O<O<I<I<O<O<I<O<O<O<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use24() { product::<I<O<I<I<I<I<I<I<I<I<I<I<Z>>>>>>>>>>>>, I<I<O<I<O<O<I<O<O<I<I<I<Z>>>>>>>>>>>>, I<I<I<I<I<O<O<O<I<O<I<O<O<O<O<I<O<O<I<O<O<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use25() { product::<I<O<I<I<O<O<O<I<O<O<O<I<Z>>>>>>>>>>>>, I<I<I<I<O<I<O<I<I<I<I<I<Z>>>>>>>>>>>>, I<I<O<O<O<I<I<O<I<I<O<I<I<O<O<O<O<I<I<O<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use26() { product::<O<I<O<O<O<I<I<I<I<I<O<I<Z>>>>>>>>>>>>, I<I<I<O<I<I<I<O<O<I<I<I<Z>>>>>>>>>>>>, O<I<I<I<O<O<O<O<O<I<O<O<O<I<I<I<I<I<O<I<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use27() { product::<I<O<O<O<O<I<O<I<O<I<I<I<Z>>>>>>>>>>>>, O<O<I<O<O<O<I<I<O<I<O<I<Z>>>>>>>>>>>>, O<O<I<O<O<O<I<O<I<O<I<I<I<I<I<O<I<O<I<I<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use28() { product::<I<I<I<I<I<O<I<I<I<O<I<I<Z>>>>>>>>>>>>, O<I<I<I<I<I<I<I<I<O<I<I<Z>>>>>>>>>>>>, O<I<O<O<O<O<I<O<O<I<I<O<I<O<O<O<O<I<O<O<O<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use29() { product::<O<I<O<O<O<I<I<O<I<O<O<I<Z>>>>>>>>>>>>, I<O<I<O<O<O<O<O<I<I<I<I<Z>>>>>>>>>>>>, O<I<O<I<O<I<I<I<O<O<I<I<O<I<I<I<O<O<I<I<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use30() { product::<O<I<O<I<I<I<O<I<I<O<O<I<Z>>>>>>>>>>>>, O<I<I<I<I<O<O<I<O<I<O<I<Z>>>>>>>>>>>>, O<O<I<I<O<O<I<I<O<O<I<O<O<O<I<O<I<I<I<O<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use31() { product::<O<I<O<I<O<O<I<O<O<I<I<I<Z>>>>>>>>>>>>, I<O<I<I<O<I<I<I<I<O<I<I<Z>>>>>>>>>>>>, O<I<O<O<O<O<O<I<O<O<I<I<I<I<I<I<O<I<I<O<O<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use32() { product::<I<O<I<O<I<O<I<I<I<I<I<I<Z>>>>>>>>>>>>, I<O<O<I<I<I<I<O<O<O<O<I<Z>>>>>>>>>>>>, I<O<I<I<O<I<O<I<I<I<O<O<O<I<O<O<O<I<I<O<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use33() { product::<O<I<O<O<O<O<O<I<I<I<I<I<Z>>>>>>>>>>>>, O<I<O<O<I<I<O<I<O<O<O<I<Z>>>>>>>>>>>>, O<O<I<O<O<I<I<O<O<O<O<I<I<O<I<I<O<I<I<O<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use34() { product::<I<I<I<I<O<I<I<I<O<O<I<I<Z>>>>>>>>>>>>, O<O<I<I<O<O<I<O<O<I<I<I<Z>>>>>>>>>>>>, O<O<I<O<I<I<I<I<O<O<O<I<O<I<I<I<O<O<O<I<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use35() { product::<I<O<O<I<I<I<O<I<O<I<O<I<Z>>>>>>>>>>>>, O<I<O<O<I<I<O<I<O<I<O<I<Z>>>>>>>>>>>>, O<I<O<O<O<I<O<I<O<I<I<I<O<I<O<I<O<I<O<O<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use36() { product::<I<O<O<O<O<I<O<I<I<I<O<I<Z>>>>>>>>>>>>, O<I<O<O<I<I<O<O<O<O<O<I<Z>>>>>>>>>>>>, O<I<O<O<I<I<I<O<I<O<I<I<O<O<I<O<I<I<I<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use37() { product::<I<O<O<O<I<I<O<O<I<I<O<I<Z>>>>>>>>>>>>, O<I<I<O<I<I<O<I<I<I<O<I<Z>>>>>>>>>>>>, O<I<I<O<I<O<I<I<I<I<I<I<O<O<O<O<I<I<O<O<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use38() { product::<O<O<O<I<I<I<I<O<O<I<I<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<O<I<I<O<I<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<O<O<O<O<I<O<I<O<I<O<I<I<O<O<O<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use39() { product::<I<I<I<O<O<I<O<I<I<O<I<I<Z>>>>>>>>>>>>, O<O<O<I<I<O<I<O<I<I<I<I<Z>>>>>>>>>>>>, O<O<O<I<O<I<I<O<O<I<O<I<I<I<I<O<I<O<O<O<I<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use40() { product::<O<I<I<I<O<O<I<O<O<O<I<I<Z>>>>>>>>>>>>, I<I<I<O<I<O<O<O<O<O<O<I<Z>>>>>>>>>>>>, O<I<O<O<O<O<O<O<I<I<O<I<O<O<O<I<I<I<O<O<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use41() { product::<I<I<O<O<O<I<O<O<O<I<I<I<Z>>>>>>>>>>>>, I<O<O<O<I<O<O<O<O<I<O<I<Z>>>>>>>>>>>>, I<I<O<O<I<O<I<O<O<I<I<I<O<O<I<O<O<I<I<I<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use42() { product::<I<O<O<I<O<O<I<O<I<I<O<I<Z>>>>>>>>>>>>, I<O<O<O<I<O<I<I<O<I<I<I<Z>>>>>>>>>>>>, I<O<O<I<I<O<O<I<O<O<I<O<I<I<O<O<I<I<I<O<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use43() { product::<I<O<I<O<O<I<I<I<O<O<O<I<Z>>>>>>>>>>>>, O<I<O<O<I<I<O<I<I<I<I<I<Z>>>>>>>>>>>>, O<I<O<I<I<I<O<O<O<I<O<I<I<O<O<I<I<I<O<I<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use44() { product::<I<O<I<O<I<O<I<I<I<O<I<I<Z>>>>>>>>>>>>, O<I<O<O<I<I<O<O<I<I<O<I<Z>>>>>>>>>>>>, O<I<O<I<I<O<O<I<O<I<O<I<I<O<I<I<O<I<O<I<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use45() { product::<I<O<I<I<I<O<O<I<O<I<I<I<Z>>>>>>>>>>>>, O<I<O<O<O<O<I<I<I<I<I<I<Z>>>>>>>>>>>>, O<I<O<I<I<I<I<I<I<O<I<O<O<O<I<O<O<I<I<O<O<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use46() { product::<I<O<I<O<I<I<O<I<I<O<I<I<Z>>>>>>>>>>>>, I<O<O<O<O<I<O<I<O<I<I<I<Z>>>>>>>>>>>>, I<O<I<O<I<O<I<I<O<O<I<O<O<O<O<I<O<O<O<I<O<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use47() { product::<I<O<O<I<O<O<O<I<I<O<I<I<Z>>>>>>>>>>>>, O<I<I<O<O<O<O<O<O<O<O<I<Z>>>>>>>>>>>>, O<I<I<O<I<I<O<O<I<O<O<I<I<O<O<I<O<O<I<I<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use48() { product::<O<O<I<I<O<O<I<O<I<O<I<I<Z>>>>>>>>>>>>, O<O<I<O<I<O<I<O<I<I<I<I<Z>>>>>>>>>>>>, O<O<O<O<I<I<I<I<O<O<O<O<I<O<I<I<I<I<O<I<O<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use49() { product::<O<I<O<O<I<I<I<O<O<O<O<I<Z>>>>>>>>>>>>, O<O<I<I<O<I<O<I<I<I<O<I<Z>>>>>>>>>>>>, O<O<O<I<I<O<O<I<O<I<O<O<I<O<O<I<O<I<O<O<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use50() { product::<I<O<I<O<I<O<I<I<O<I<O<I<Z>>>>>>>>>>>>, O<O<I<O<O<I<I<I<O<I<O<I<Z>>>>>>>>>>>>, O<O<I<O<I<I<O<I<I<I<I<O<I<I<I<I<I<O<I<O<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use51() { product::<I<I<I<O<I<I<I<O<I<O<O<I<Z>>>>>>>>>>>>, I<O<I<O<I<O<O<O<O<O<I<I<Z>>>>>>>>>>>>, I<I<O<O<O<O<I<I<O<I<O<I<I<O<I<O<O<I<O<O<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use52() { product::<O<O<I<O<O<O<O<I<O<O<O<I<Z>>>>>>>>>>>>, O<O<O<O<O<I<O<O<I<O<O<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<O<I<O<O<I<O<I<I<O<I<I<O<I<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use53() { product::<O<O<I<O<I<O<I<O<I<O<O<I<Z>>>>>>>>>>>>, O<O<I<O<O<O<I<O<O<O<O<I<Z>>>>>>>>>>>>, O<O<O<O<I<O<I<O<O<I<O<I<I<O<O<O<I<O<I<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use54() { product::<I<I<I<I<I<I<O<O<I<I<I<I<Z>>>>>>>>>>>>, I<I<O<I<I<I<O<O<O<O<O<I<Z>>>>>>>>>>>>, I<O<I<O<O<O<O<I<I<I<O<I<I<I<I<O<I<O<I<I<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use55() { product::<I<I<I<I<I<I<I<O<O<O<I<I<Z>>>>>>>>>>>>, O<I<I<I<I<I<I<I<I<I<O<I<Z>>>>>>>>>>>>, O<I<O<O<O<O<O<O<I<I<O<I<I<O<I<I<I<O<I<O<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use56() { product::<O<O<I<I<O<O<I<O<O<O<I<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<I<I<I<O<O<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<O<O<I<O<I<O<O<I<I<I<I<I<I<O<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use57() { product::<O<O<I<O<I<I<I<I<O<I<O<I<Z>>>>>>>>>>>>, O<I<O<O<O<O<O<I<I<O<I<I<Z>>>>>>>>>>>>, O<O<O<I<O<I<I<I<I<I<O<O<I<I<I<I<I<I<O<O<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use58() { product::<I<O<I<O<O<I<O<I<O<O<I<I<Z>>>>>>>>>>>>, O<O<I<I<I<O<O<O<I<O<O<I<Z>>>>>>>>>>>>, O<O<I<I<O<O<O<O<I<I<I<I<O<I<O<O<I<I<O<O<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use59() { product::<I<O<I<I<O<I<O<I<O<I<O<I<Z>>>>>>>>>>>>, I<O<I<I<O<O<O<I<O<I<O<I<Z>>>>>>>>>>>>, I<O<O<I<O<O<I<O<I<I<O<O<O<I<O<I<O<O<O<O<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use60() { product::<I<O<I<O<I<O<O<O<O<O<I<I<Z>>>>>>>>>>>>, O<O<O<O<I<I<O<I<O<I<O<I<Z>>>>>>>>>>>>, O<O<O<O<I<I<I<O<O<O<O<O<O<I<O<O<I<O<O<O<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use61() { product::<I<O<I<I<I<O<I<O<O<O<I<I<Z>>>>>>>>>>>>, O<I<I<O<I<I<O<I<O<O<I<I<Z>>>>>>>>>>>>, O<I<I<I<I<O<O<O<O<I<I<O<O<I<O<O<I<O<I<I<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use62() { product::<O<I<I<O<O<O<I<O<I<I<I<I<Z>>>>>>>>>>>>, O<I<I<O<O<I<O<O<I<O<I<I<Z>>>>>>>>>>>>, O<O<I<O<O<I<I<O<O<I<O<O<I<O<I<I<O<O<O<I<O<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use63() { product::<I<O<O<O<I<I<I<I<I<I<I<I<Z>>>>>>>>>>>>, O<O<I<O<I<O<O<I<I<I<I<I<Z>>>>>>>>>>>>, O<O<I<O<I<O<I<O<O<I<I<O<I<O<I<O<O<O<O<I<I<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use64() { product::<I<I<O<O<I<O<I<I<I<O<O<I<Z>>>>>>>>>>>>, O<O<O<O<O<I<I<O<O<O<O<I<Z>>>>>>>>>>>>, O<O<O<O<O<I<O<O<I<I<I<O<O<O<I<O<O<I<O<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use65() { product::<I<O<I<I<I<I<I<I<O<O<I<I<Z>>>>>>>>>>>>, I<I<I<I<O<I<O<O<O<I<I<I<Z>>>>>>>>>>>>, I<I<O<O<I<I<I<O<O<O<O<I<I<I<O<O<O<O<O<I<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use66() { product::<O<I<I<I<I<I<I<O<I<O<I<I<Z>>>>>>>>>>>>, O<O<I<I<I<I<O<I<O<I<I<I<Z>>>>>>>>>>>>, O<O<O<I<O<O<O<I<O<O<I<I<O<O<I<I<O<I<I<O<O<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use67() { product::<O<I<O<O<O<O<O<O<I<I<O<I<Z>>>>>>>>>>>>, O<I<O<O<O<I<O<O<O<O<I<I<Z>>>>>>>>>>>>, O<O<I<O<O<O<I<O<O<I<I<I<O<O<O<I<I<O<I<O<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use68() { product::<I<O<I<I<I<I<O<I<I<O<O<I<Z>>>>>>>>>>>>, O<I<I<I<O<O<O<O<O<O<I<I<Z>>>>>>>>>>>>, O<I<I<O<I<O<I<O<O<O<I<O<O<I<I<O<I<O<I<O<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use69() { product::<O<O<O<I<I<O<I<O<I<I<O<I<Z>>>>>>>>>>>>, O<O<O<I<O<I<I<I<O<I<I<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<I<I<I<I<I<O<I<O<O<O<I<O<O<I<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use70() { product::<I<O<I<O<I<O<I<O<O<O<O<I<Z>>>>>>>>>>>>, I<I<O<I<I<O<O<I<I<I<O<I<Z>>>>>>>>>>>>, I<I<I<O<I<I<I<O<O<I<O<O<I<I<O<I<O<O<O<O<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use71() { product::<I<O<O<I<O<O<I<O<O<O<O<I<Z>>>>>>>>>>>>, I<I<O<I<I<O<I<O<O<I<I<I<Z>>>>>>>>>>>>, I<I<O<O<I<I<I<I<I<I<I<I<O<I<I<I<O<I<I<O<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use72() { product::<I<I<I<O<I<O<I<O<O<I<O<I<Z>>>>>>>>>>>>, O<O<O<O<I<O<O<I<O<O<O<I<Z>>>>>>>>>>>>, O<O<O<O<I<I<I<I<O<O<O<I<O<O<O<I<O<O<O<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use73() { product::<O<O<O<O<I<O<O<I<O<I<O<I<Z>>>>>>>>>>>>, I<O<O<O<O<I<O<O<I<I<I<I<Z>>>>>>>>>>>>, O<O<O<O<I<O<O<I<O<O<I<I<O<O<I<I<I<I<I<I<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use74() { product::<I<I<O<O<I<O<I<I<O<I<I<I<Z>>>>>>>>>>>>, I<I<I<O<O<O<O<I<I<I<O<I<Z>>>>>>>>>>>>, I<O<I<O<O<O<I<O<O<I<O<O<O<I<I<I<O<I<O<I<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use75() { product::<O<I<I<O<I<I<O<O<I<I<I<I<Z>>>>>>>>>>>>, O<I<O<O<I<O<O<I<I<I<O<I<Z>>>>>>>>>>>>, O<O<I<I<O<O<I<I<O<I<I<I<I<I<I<I<I<I<I<I<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use76() { product::<I<O<I<I<I<I<I<O<O<O<O<I<Z>>>>>>>>>>>>, I<O<O<O<I<O<I<O<O<I<I<I<Z>>>>>>>>>>>>, I<O<I<I<O<O<O<I<I<O<I<O<O<O<O<I<I<O<O<I<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use77() { product::<I<I<O<O<O<I<O<O<I<O<I<I<Z>>>>>>>>>>>>, O<I<O<O<I<O<I<I<O<I<I<I<Z>>>>>>>>>>>>, O<I<I<O<I<I<O<I<O<O<O<O<I<I<O<I<O<I<O<O<O<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use78() { product::<O<O<O<O<I<I<I<I<O<O<O<I<Z>>>>>>>>>>>>, I<I<I<O<O<O<I<I<O<O<I<I<Z>>>>>>>>>>>>, O<O<O<O<I<O<O<I<O<I<O<O<I<I<O<O<O<I<O<O<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use79() { product::<O<I<O<O<O<O<O<O<O<I<O<I<Z>>>>>>>>>>>>, O<O<I<O<O<I<I<O<I<I<O<I<Z>>>>>>>>>>>>, O<O<O<I<O<O<I<I<O<I<I<I<I<I<I<I<I<O<O<O<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use80() { product::<O<I<O<O<O<O<I<I<O<O<O<I<Z>>>>>>>>>>>>, O<I<I<O<O<I<I<I<O<O<I<I<Z>>>>>>>>>>>>, O<O<I<I<O<O<I<O<O<I<I<O<I<I<I<I<O<O<O<O<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use81() { product::<I<O<O<O<O<I<O<O<I<O<O<I<Z>>>>>>>>>>>>, I<O<O<I<I<I<O<O<I<O<O<I<Z>>>>>>>>>>>>, I<O<O<I<I<O<I<O<I<O<O<O<I<I<O<O<O<O<I<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use82() { product::<I<I<I<O<I<I<I<I<O<O<I<I<Z>>>>>>>>>>>>, O<O<I<O<O<O<I<I<O<O<I<I<Z>>>>>>>>>>>>, O<O<I<I<I<O<O<O<I<O<O<O<O<O<O<I<I<O<I<O<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use83() { product::<O<O<O<I<O<O<O<I<O<I<O<I<Z>>>>>>>>>>>>, O<O<O<I<O<I<O<I<O<I<I<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<I<O<I<O<O<I<I<O<I<O<O<I<O<I<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use84() { product::<I<O<O<I<O<O<O<O<O<O<I<I<Z>>>>>>>>>>>>, O<I<I<O<I<O<O<O<O<I<O<I<Z>>>>>>>>>>>>, O<I<I<O<O<O<I<I<O<I<O<O<O<I<I<O<I<O<O<I<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use85() { product::<O<I<O<O<O<I<O<O<O<O<O<I<Z>>>>>>>>>>>>, I<I<O<I<I<O<O<I<O<O<O<I<Z>>>>>>>>>>>>, O<I<I<O<I<O<O<I<O<O<I<I<I<I<I<I<I<O<I<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use86() { product::<I<I<O<I<I<I<I<O<I<I<O<I<Z>>>>>>>>>>>>, I<I<I<I<I<O<I<O<I<I<I<I<Z>>>>>>>>>>>>, I<O<I<O<O<I<O<I<I<I<I<O<I<I<I<O<O<O<O<O<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use87() { product::<O<I<I<I<I<I<O<I<O<I<O<I<Z>>>>>>>>>>>>, I<O<O<I<I<O<O<I<O<O<O<I<Z>>>>>>>>>>>>, O<I<I<I<O<O<O<I<I<I<O<I<I<O<I<O<O<O<I<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use88() { product::<O<O<I<I<O<O<O<O<O<I<I<I<Z>>>>>>>>>>>>, O<O<I<O<I<I<O<O<I<I<O<I<Z>>>>>>>>>>>>, O<O<O<O<I<I<I<O<O<I<I<I<I<O<I<O<I<O<I<I<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use89() { product::<I<O<I<I<O<O<O<I<I<O<I<I<Z>>>>>>>>>>>>, I<O<I<O<I<O<O<I<I<O<O<I<Z>>>>>>>>>>>>, I<O<O<O<I<O<O<O<O<O<O<I<I<O<I<I<I<O<O<O<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use90() { product::<O<I<O<I<O<O<I<O<I<I<O<I<Z>>>>>>>>>>>>, I<O<I<I<O<I<I<I<O<I<I<I<Z>>>>>>>>>>>>, O<I<O<O<O<O<O<I<I<I<I<I<I<I<I<O<O<O<O<I<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use91() { product::<I<I<O<I<I<O<O<O<I<I<O<I<Z>>>>>>>>>>>>, O<O<O<O<O<I<I<I<I<I<I<I<Z>>>>>>>>>>>>, O<O<O<O<O<I<O<I<O<O<I<I<O<O<I<O<O<O<O<O<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use92() { product::<I<I<O<I<O<I<O<I<I<O<O<I<Z>>>>>>>>>>>>, I<O<I<I<I<I<O<O<O<I<I<I<Z>>>>>>>>>>>>, I<I<I<I<I<I<O<I<I<I<I<O<O<I<O<I<I<O<O<I<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use93() { product::<O<O<I<I<I<I<O<I<O<O<I<I<Z>>>>>>>>>>>>, I<I<I<I<I<I<I<I<I<I<I<I<Z>>>>>>>>>>>>, O<O<I<O<O<O<I<O<I<I<O<O<I<I<O<I<I<I<O<I<O<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use94() { product::<O<I<I<O<O<O<I<O<O<O<O<I<Z>>>>>>>>>>>>, O<O<I<O<I<I<O<O<I<O<I<I<Z>>>>>>>>>>>>, O<O<O<I<I<I<O<O<O<O<I<I<I<I<O<O<I<O<I<I<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use95() { product::<I<I<I<I<O<I<I<O<O<I<I<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<O<I<O<O<I<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<O<I<I<I<O<I<O<I<I<O<O<O<I<O<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use96() { product::<O<I<O<I<O<O<I<O<O<O<O<I<Z>>>>>>>>>>>>, O<I<O<O<O<O<O<I<O<I<O<I<Z>>>>>>>>>>>>, O<O<I<O<I<O<O<I<I<O<O<I<I<O<O<O<I<I<I<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use97() { product::<O<I<I<O<I<I<O<O<I<I<O<I<Z>>>>>>>>>>>>, O<I<I<I<I<I<O<O<I<O<I<I<Z>>>>>>>>>>>>, O<O<I<O<I<O<O<O<I<O<I<O<I<I<I<O<O<O<I<O<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use98() { product::<I<O<O<I<O<I<O<O<O<I<O<I<Z>>>>>>>>>>>>, O<O<I<I<O<I<I<O<I<O<I<I<Z>>>>>>>>>>>>, O<O<I<I<O<O<I<O<O<I<I<I<I<O<I<O<O<O<O<I<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use99() { product::<O<I<I<I<I<O<I<I<O<I<I<I<Z>>>>>>>>>>>>, O<O<O<I<O<I<I<O<I<I<O<I<Z>>>>>>>>>>>>, O<O<O<O<I<I<O<O<O<O<I<O<I<O<O<I<I<O<O<I<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use100() { product::<I<I<O<O<O<O<I<O<O<O<I<I<Z>>>>>>>>>>>>, O<I<O<I<O<O<O<I<I<O<O<I<Z>>>>>>>>>>>>, O<I<I<I<I<O<O<O<I<I<I<O<I<I<I<I<O<O<I<O<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use101() { product::<I<O<O<O<I<O<O<O<O<I<I<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<O<I<I<O<I<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<O<I<I<O<I<O<O<I<I<I<I<O<I<I<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use102() { product::<O<O<O<O<O<O<I<I<I<I<I<I<Z>>>>>>>>>>>>, I<O<O<O<O<O<I<I<I<I<O<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<I<I<I<I<I<I<I<O<O<O<I<O<O<I<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use103() { product::<I<I<O<I<O<O<O<O<I<O<O<I<Z>>>>>>>>>>>>, I<O<I<O<O<I<O<I<O<O<O<I<Z>>>>>>>>>>>>, I<I<I<O<I<O<O<O<O<O<I<I<O<I<O<O<O<I<I<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use104() { product::<O<I<O<I<I<O<I<O<I<O<O<I<Z>>>>>>>>>>>>, O<O<O<O<O<I<O<O<O<I<O<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<I<O<I<I<I<I<O<I<O<I<O<I<I<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use105() { product::<I<I<I<O<I<I<O<I<O<I<O<I<Z>>>>>>>>>>>>, O<I<O<I<O<I<O<I<O<I<O<I<Z>>>>>>>>>>>>, O<I<I<O<O<O<O<I<I<I<O<O<O<O<I<O<O<I<O<O<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use106() { product::<O<O<O<I<O<I<I<O<I<I<O<I<Z>>>>>>>>>>>>, I<O<O<I<O<O<I<O<O<O<I<I<Z>>>>>>>>>>>>, O<O<O<I<O<I<O<I<O<O<O<O<O<I<O<O<O<O<I<I<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use107() { product::<O<O<O<O<I<O<I<O<I<O<I<I<Z>>>>>>>>>>>>, I<O<I<O<I<O<O<O<O<O<I<I<Z>>>>>>>>>>>>, O<O<O<O<I<O<O<I<I<I<I<O<I<O<I<I<O<O<O<O<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use108() { product::<I<I<O<O<O<I<I<I<I<O<I<I<Z>>>>>>>>>>>>, I<I<O<I<O<I<I<O<I<O<I<I<Z>>>>>>>>>>>>, I<O<O<O<O<I<I<I<O<O<I<O<I<O<I<O<O<I<O<I<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use109() { product::<I<O<O<O<I<I<I<O<I<O<I<I<Z>>>>>>>>>>>>, O<I<O<O<I<O<I<I<I<O<O<I<Z>>>>>>>>>>>>, O<I<O<O<I<I<O<I<I<I<I<I<I<I<I<I<I<I<O<O<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use110() { product::<O<O<O<I<O<I<O<I<O<O<I<I<Z>>>>>>>>>>>>, I<I<O<O<O<O<I<I<I<I<O<I<Z>>>>>>>>>>>>, O<O<O<I<I<I<I<I<I<I<O<I<I<O<I<I<O<O<I<O<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use111() { product::<O<I<O<O<I<O<I<I<I<I<I<I<Z>>>>>>>>>>>>, O<I<O<I<O<I<O<O<O<I<O<I<Z>>>>>>>>>>>>, O<O<I<O<I<I<I<O<O<O<I<I<O<O<I<I<O<O<O<O<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use112() { product::<I<I<O<I<O<I<O<I<I<O<O<I<Z>>>>>>>>>>>>, I<O<O<O<O<I<O<O<I<O<I<I<Z>>>>>>>>>>>>, I<I<O<I<O<O<O<O<O<I<I<I<O<I<I<I<O<I<I<I<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use113() { product::<O<O<O<O<O<I<O<I<O<O<O<I<Z>>>>>>>>>>>>, I<O<O<O<O<O<O<I<O<I<I<I<Z>>>>>>>>>>>>, O<O<O<O<O<I<O<I<O<O<O<I<I<O<O<O<I<O<I<I<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use114() { product::<I<I<O<I<O<I<O<O<I<O<O<I<Z>>>>>>>>>>>>, I<O<I<O<I<O<O<O<O<I<I<I<Z>>>>>>>>>>>>, I<I<I<O<O<O<O<I<O<I<O<I<I<O<O<O<I<O<O<O<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use115() { product::<I<I<O<I<I<O<I<O<O<I<O<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<O<O<O<I<O<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<O<O<O<I<I<I<O<O<O<I<I<I<I<O<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use116() { product::<O<O<I<O<I<I<I<O<I<O<I<I<Z>>>>>>>>>>>>, I<O<I<O<I<O<I<I<I<O<O<I<Z>>>>>>>>>>>>, O<O<I<O<O<O<O<I<I<O<I<O<O<O<I<O<O<O<I<O<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use117() { product::<O<O<I<I<O<O<O<O<O<I<I<I<Z>>>>>>>>>>>>, I<O<O<I<I<I<O<O<I<O<O<I<Z>>>>>>>>>>>>, O<O<I<I<O<I<O<I<O<O<I<I<O<O<O<I<I<O<O<O<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use118() { product::<O<O<I<O<I<O<O<I<I<I<O<I<Z>>>>>>>>>>>>, O<I<I<I<O<O<I<O<I<O<O<I<Z>>>>>>>>>>>>, O<O<O<I<I<O<O<O<I<I<O<I<I<I<O<I<I<I<O<I<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use119() { product::<O<O<I<O<O<O<I<O<O<O<I<I<Z>>>>>>>>>>>>, O<I<I<O<I<O<I<I<I<O<I<I<Z>>>>>>>>>>>>, O<O<O<I<I<O<I<I<O<O<I<O<I<I<O<I<I<O<O<I<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use120() { product::<O<I<O<I<I<I<O<I<O<O<I<I<Z>>>>>>>>>>>>, O<O<I<O<I<O<I<I<I<O<O<I<Z>>>>>>>>>>>>, O<O<O<I<O<O<O<O<O<O<I<O<I<O<O<O<I<O<I<I<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use121() { product::<I<I<O<O<I<O<I<O<I<I<I<I<Z>>>>>>>>>>>>, I<I<I<I<O<I<I<O<O<O<I<I<Z>>>>>>>>>>>>, I<O<I<I<I<I<I<I<O<O<O<I<O<O<O<I<O<I<I<I<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use122() { product::<I<O<O<I<I<I<O<I<I<O<O<I<Z>>>>>>>>>>>>, I<I<O<I<I<I<O<I<O<O<O<I<Z>>>>>>>>>>>>, I<I<O<O<O<I<O<O<O<I<O<O<O<I<I<I<O<O<I<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use123() { product::<I<I<O<I<I<I<O<I<O<O<I<I<Z>>>>>>>>>>>>, O<I<O<O<I<I<O<O<O<O<O<I<Z>>>>>>>>>>>>, O<I<I<O<O<O<O<I<O<O<I<O<I<O<I<O<O<O<O<I<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use124() { product::<I<I<O<I<I<I<O<O<O<O<O<I<Z>>>>>>>>>>>>, I<I<I<O<I<I<I<O<I<O<O<I<Z>>>>>>>>>>>>, I<O<I<I<O<I<I<O<O<I<I<O<O<I<I<I<I<O<I<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use125() { product::<I<O<I<I<I<O<O<I<O<I<I<I<Z>>>>>>>>>>>>, I<I<I<O<I<O<I<I<I<O<O<I<Z>>>>>>>>>>>>, I<I<O<I<I<O<I<I<O<I<O<I<O<O<I<I<I<I<I<I<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use126() { product::<I<I<O<O<O<I<O<I<O<O<O<I<Z>>>>>>>>>>>>, I<O<O<O<O<O<O<O<I<I<O<I<Z>>>>>>>>>>>>, I<I<O<O<O<I<O<I<I<O<O<I<O<O<O<O<I<I<I<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use127() { product::<I<O<I<O<I<O<I<I<I<I<O<I<Z>>>>>>>>>>>>, O<O<I<I<I<I<O<I<O<I<I<I<Z>>>>>>>>>>>>, O<O<I<I<O<I<I<O<O<I<I<O<I<O<I<O<O<I<I<I<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use128() { product::<I<I<I<O<I<O<O<I<O<I<O<I<Z>>>>>>>>>>>>, I<O<O<I<I<O<I<I<I<O<O<I<Z>>>>>>>>>>>>, I<I<I<I<I<I<I<I<O<O<O<I<O<O<I<O<O<O<O<I<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use129() { product::<O<I<I<O<I<I<O<O<I<I<I<I<Z>>>>>>>>>>>>, I<O<I<I<O<I<O<I<O<I<O<I<Z>>>>>>>>>>>>, O<I<I<I<I<I<I<O<I<I<O<O<O<I<I<O<O<I<O<O<O<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use130() { product::<O<O<I<I<I<O<I<I<I<I<O<I<Z>>>>>>>>>>>>, I<I<O<I<O<O<O<I<O<I<O<I<Z>>>>>>>>>>>>, O<O<I<O<I<I<I<O<O<O<O<I<O<O<O<O<I<O<I<I<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use131() { product::<I<O<I<O<O<I<O<I<I<O<O<I<Z>>>>>>>>>>>>, O<I<I<O<I<I<I<I<O<I<I<I<Z>>>>>>>>>>>>, O<I<I<I<O<O<O<I<O<I<O<I<O<O<I<O<O<O<O<O<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use132() { product::<I<O<I<I<O<O<O<O<O<I<I<I<Z>>>>>>>>>>>>, O<O<I<O<I<I<O<I<O<O<I<I<Z>>>>>>>>>>>>, O<O<I<O<O<I<O<O<I<O<I<I<I<I<I<O<O<I<O<O<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use133() { product::<I<O<I<I<O<O<O<O<O<O<I<I<Z>>>>>>>>>>>>, I<O<O<O<O<I<O<I<I<I<I<I<Z>>>>>>>>>>>>, I<O<I<I<O<I<O<O<I<I<I<O<I<O<I<O<O<O<I<I<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use134() { product::<O<O<O<I<O<O<O<O<I<O<I<I<Z>>>>>>>>>>>>, O<I<O<I<I<O<O<I<I<O<O<I<Z>>>>>>>>>>>>, O<O<O<O<I<O<I<I<O<I<I<I<I<O<O<O<I<O<I<I<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use135() { product::<O<I<O<O<I<O<I<O<I<I<O<I<Z>>>>>>>>>>>>, O<O<I<O<I<O<O<O<I<O<I<I<Z>>>>>>>>>>>>, O<O<O<I<O<I<I<O<O<O<I<I<O<O<O<O<O<O<I<O<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use136() { product::<O<I<O<O<O<I<O<I<O<O<O<I<Z>>>>>>>>>>>>, I<I<I<I<O<I<I<O<O<O<O<I<Z>>>>>>>>>>>>, O<I<I<I<I<I<O<O<O<I<I<I<O<O<I<I<O<O<O<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use137() { product::<I<I<O<I<O<I<O<O<O<O<O<I<Z>>>>>>>>>>>>, O<I<O<I<I<I<O<I<O<O<I<I<Z>>>>>>>>>>>>, O<I<I<I<I<I<O<O<I<I<O<O<I<I<I<I<I<I<I<O<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use138() { product::<I<I<I<I<I<O<O<O<I<O<I<I<Z>>>>>>>>>>>>, O<I<O<O<I<I<O<O<I<I<I<I<Z>>>>>>>>>>>>, O<I<I<I<O<O<O<O<I<O<O<O<O<I<I<O<I<I<I<O<O<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use139() { product::<O<I<O<O<O<O<I<O<O<I<I<I<Z>>>>>>>>>>>>, I<I<O<O<O<O<O<O<I<O<I<I<Z>>>>>>>>>>>>, O<I<I<O<O<O<I<I<O<O<I<O<O<O<O<I<I<O<O<I<I<I<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use140() { product::<O<O<O<O<O<I<I<O<O<I<I<I<Z>>>>>>>>>>>>, I<O<O<O<O<O<O<O<I<O<O<I<Z>>>>>>>>>>>>, O<O<O<O<O<I<I<O<O<I<I<I<O<I<I<O<I<O<O<O<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use141() { product::<O<I<I<O<O<O<O<O<I<O<O<I<Z>>>>>>>>>>>>, I<I<O<O<I<O<O<O<I<O<I<I<Z>>>>>>>>>>>>, O<I<O<O<I<I<I<O<I<O<O<I<I<I<I<I<I<O<I<O<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use142() { product::<I<I<O<I<O<O<I<O<I<I<I<I<Z>>>>>>>>>>>>, O<O<O<I<O<O<I<I<I<O<O<I<Z>>>>>>>>>>>>, O<O<O<I<I<O<O<I<I<O<I<O<I<O<O<I<I<O<I<O<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use143() { product::<O<O<O<O<O<O<O<O<O<O<I<I<Z>>>>>>>>>>>>, I<O<O<O<I<I<I<O<I<I<O<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<O<O<O<O<I<I<O<O<I<O<I<O<O<I<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use144() { product::<O<O<O<O<O<O<O<I<I<I<I<I<Z>>>>>>>>>>>>, I<O<O<O<I<I<O<I<I<O<I<I<Z>>>>>>>>>>>>, O<O<O<O<O<O<O<I<I<I<I<O<I<I<O<O<O<O<I<O<I<O<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use145() { product::<I<O<I<O<O<I<O<O<O<O<I<I<Z>>>>>>>>>>>>, O<I<I<I<O<I<I<I<O<I<O<I<Z>>>>>>>>>>>>, O<I<I<O<O<I<I<O<O<O<I<I<I<I<O<I<O<O<I<O<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use146() { product::<I<I<O<O<I<O<I<O<I<I<O<I<Z>>>>>>>>>>>>, O<I<O<I<O<I<I<I<O<O<I<I<Z>>>>>>>>>>>>, O<I<I<I<I<O<I<I<I<O<I<I<I<I<O<O<O<I<O<O<I<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use147() { product::<I<I<I<I<O<I<O<O<I<I<O<I<Z>>>>>>>>>>>>, I<O<O<O<I<I<I<I<I<I<O<I<Z>>>>>>>>>>>>, I<I<I<I<I<I<O<O<O<O<I<I<O<O<O<I<I<O<I<O<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use148() { product::<O<O<I<O<O<O<I<I<I<O<I<I<Z>>>>>>>>>>>>, I<O<I<I<O<O<I<O<I<O<O<I<Z>>>>>>>>>>>>, O<O<I<O<I<I<I<I<I<I<I<O<O<O<O<O<O<O<O<O<O<O<O<I<Z>>>>>>>>>>>>>>>>>>>>>>>>>(); }
fn use149() { product::<O<I<I<I<I<I<I<O<O<O<I<I<Z>>>>>>>>>>>>, O<I<I<I<O<I<I<O<I<O<O<I<Z>>>>>>>>>>>>, O<O<I<O<O<I<O<O<O<O<I<I<O<O<I<I<I<O<I<O<I<I<I<Z>>>>>>>>>>>>>>>>>>>>>>>>(); }
