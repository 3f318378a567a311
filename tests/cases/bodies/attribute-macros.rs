// A procedural attribute is not run, so what stands under it may be anything.
#[outside::cached]
fn numbers() -> Vec<u8> { "rewritten" }
#[outside::interned]
struct Node { parent: Option<Node> }
fn user(node: Node) -> &'static [u8] {
    node.0;
    numbers()
}

#[inline]
#[rustfmt::skip]
fn inert() -> u8 { "checked" } //~ ERROR E0308
