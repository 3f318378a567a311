pub struct Label<'t>(pub &'t str);
impl plain::Plain for Label<'static> {}
