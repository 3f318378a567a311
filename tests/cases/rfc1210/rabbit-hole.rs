// RFC 1210, "Going down the rabbit hole": each crate is innocent, and the call is not.
//@ extern: deps/plain.rs deps/archive.rs deps/label.rs
use archive::Save;

fn save() {
    7i64.save(); //~ RUNS as_bytes
    'c'.save(); //~ RUNS field_by_field
    label::Label("lid").save(); //~ RUNS field_by_field //~ ERROR lifetime_dependent_specialization
}
