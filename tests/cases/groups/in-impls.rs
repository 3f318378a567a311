// The default-groups RFC, "`default` specialization groups", in implementations.
#![feature(assoc_default_groups, specialization)]

trait Vehicle {
    type Fuel;
    fn fill();
    fn drain();
    fn park();
}
struct Truck<Load>(Load);
struct Tank<Liquid>(Liquid);
struct Milk;
struct Oil;
struct Tar;

impl<L> Vehicle for Truck<L> {
    default {
        type Fuel = char;
        fn fill() { let _: Self::Fuel = 'd'; } //~ DEF truck_fill
        fn drain() { let _: Self::Fuel = 'd'; }
    }
    fn park() { let _: Self::Fuel = 'd'; } //~ ERROR E0308 //~ DEF park
}

// A child may regroup. What it leaves outside assumes neither its type nor its parent's.
impl<L> Vehicle for Truck<Tank<L>> {
    default {
        type Fuel = i16;
        fn fill() { let _: Self::Fuel = 5i16; }
    }
    fn drain() { //~ DEF tank_drain
        let _: Self::Fuel = 'd'; //~ ERROR E0308
        let _: Self::Fuel = 5i16; //~ ERROR E0308
    }
}

// The nearest group is the one to complete, and `drain` is not in it.
impl Vehicle for Truck<Tank<Milk>> {
    default {
        type Fuel = bool;
        fn fill() { let _: Self::Fuel = true; } //~ DEF milk_fill
    }
}
impl Vehicle for Truck<Tank<Oil>> {
    default { type Fuel = bool; }
    fn fill() { let _: Self::Fuel = true; } //~ ERROR E0308
}
//> <Truck<Milk> as Vehicle>::fill => truck_fill
//> <Truck<Tank<Milk>> as Vehicle>::fill => milk_fill
//> <Truck<Tank<Milk>> as Vehicle>::drain => tank_drain
//> <Truck<Tank<Milk>> as Vehicle>::park => park

// The RFC's two "Removing this item here causes an error".
impl Vehicle for Truck<Tar> { //~ ERROR default_group_incomplete
    type Fuel = u8;
    fn fill() {}
}
impl Vehicle for Milk { //~ ERROR E0046
    default {
        type Fuel = u8;
        fn fill() {}
        fn drain() {}
    }
}
