#![feature(specialization)]
trait Red {}
trait Blue {}
trait Paint {}
default impl<T: Red> Paint for T {}
default impl<T: Blue> Paint for T {} //~ ERROR E0119
