// Names in signatures that resolve to nothing, or to the wrong kind of thing.
use self::nowhere::Thing; //~ ERROR E0432
struct Plain;
enum Choice { One }

struct Field(Absent); //~ ERROR E0425
fn bound<T: Missing>() {} //~ ERROR E0405
fn not_a_trait<T: Plain>() {} //~ ERROR E0404
fn not_a_type(_: Choice::One) {} //~ ERROR E0573
fn module(_: elsewhere::Plain) {} //~ ERROR E0433
fn lifetime(_: &'a u8) {} //~ ERROR E0261
fn outside(_: Self) {} //~ ERROR E0411
struct Twice;
struct Twice; //~ ERROR E0428
