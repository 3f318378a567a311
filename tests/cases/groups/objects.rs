// The default-groups RFC, "Unresolved questions": `dyn` takes an omitted type from its default.
#![feature(assoc_default_groups)]

trait Sensor {
    type Sample = i16;
    fn sample(&self) -> Self::Sample;
}
fn read(plain: &dyn Sensor, fine: &dyn Sensor<Sample = f64>) {
    let coarse = plain.sample(); //~ TYPE coarse: i16
    let exact = fine.sample(); //~ TYPE exact: f64
    let _: &dyn Sensor<Sample = i16> = plain;
    let _: &dyn Sensor = fine; //~ ERROR E0308
}

trait Twin { type Other = Box<Self>; }
fn twin(_: &dyn Twin) {} //~ ERROR E0191
