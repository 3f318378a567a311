// Where the search for a field gives up.
struct Round;
impl std::ops::Deref for Round {
    type Target = Round;
    fn deref(&self) -> &Round { self }
}

fn endless() { Round.size; } //~ ERROR E0055 //~ ERROR E0609
fn primitive(byte: u8) { byte.low; } //~ ERROR E0610
