//! Parses the structure of a goal. Types and bounds stay as ranges of text, which the front end's
//! parser reads later.

use std::ops::Range;

use parser::{Edition, LexedStr, SyntaxKind, T};

use super::GoalError;

/// More than any hand-written goal needs, and little enough that recursion cannot overflow the
/// stack.
const MAX_NESTING: usize = 200;

#[derive(Debug)]
pub(super) enum Formula {
    All(Vec<Formula>),
    /// `T: Bounds` or `'a: 'b`.
    Bound(Range<usize>),
    Equal(Range<usize>, Range<usize>),
    Quantified(Quantifier, Vec<Declaration>, Box<Formula>),
    If(Vec<Formula>, Box<Formula>),
    Not(Box<Formula>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Quantifier {
    Exists,
    ForAll,
}

/// `T`, `'a: 'b`, `T: Bounds` or `const N: usize`.
#[derive(Debug)]
pub(super) struct Declaration {
    pub(super) name: Range<usize>,
    /// The declaration as a generic parameter, without bounds.
    pub(super) param: Range<usize>,
    /// The declaration as a where clause, if it has bounds.
    pub(super) bound: Option<Range<usize>>,
}

struct Token {
    kind: SyntaxKind,
    range: Range<usize>,
}

struct Parser<'a> {
    text: &'a str,
    tokens: Vec<Token>,
    next: usize,
}

type Parsed<T> = Result<T, GoalError>;

pub(super) fn parse(text: &str) -> Parsed<Formula> {
    let mut parser = Parser::new(text)?;
    let formula = parser.conjunction()?;
    if parser.next < parser.tokens.len() {
        Err(parser.expected("`,` or the end of the goal"))
    } else {
        Ok(formula)
    }
}

/// Checks that `text` is a single piece of Rust with balanced brackets, so that it can be pasted
/// into an item. Returns its range.
pub(super) fn fragment(text: &str) -> Parsed<Range<usize>> {
    let mut parser = Parser::new(text)?;
    let range = parser.balanced_tokens("a path", &[T![,], T![=]])?;
    if parser.next < parser.tokens.len() {
        Err(parser.expected("the end of the path"))
    } else {
        Ok(range)
    }
}

/// Whether `text` is a single type, with no `:`, `=` or `,` after it to make it a goal.
pub(super) fn is_one_type(text: &str) -> bool {
    Parser::new(text).is_ok_and(|mut parser| {
        parser.balanced_tokens("a type", &[T![,], T![=], T![:]]).is_ok()
            && parser.nth_kind(0).is_none()
    })
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Parsed<Self> {
        let lexed = LexedStr::new(Edition::CURRENT, text);
        if let Some((n, message)) = lexed.errors().next() {
            return Err(GoalError::new(message.to_lowercase(), lexed.text_range(n)));
        }
        let tokens =
            (0..lexed.len()).map(|n| Token { kind: lexed.kind(n), range: lexed.text_range(n) });
        let parser =
            Parser { text, tokens: tokens.filter(|it| !it.kind.is_trivia()).collect(), next: 0 };
        let mut depth = 0usize;
        for token in &parser.tokens {
            match token.kind {
                T!['('] | T!['['] | T!['{'] | T![<] | T![&] | T![*] => depth += 1,
                T![')'] | T![']'] | T!['}'] | T![>] => depth = depth.saturating_sub(1),
                _ => {}
            }
            if depth > MAX_NESTING {
                let message = format!("the goal nests deeper than the limit of {MAX_NESTING}");
                return Err(GoalError::new(message, token.range.clone()));
            }
        }
        Ok(parser)
    }

    fn nth_kind(&self, ahead: usize) -> Option<SyntaxKind> {
        self.tokens.get(self.next + ahead).map(|it| it.kind)
    }

    fn eat(&mut self, kind: SyntaxKind) -> bool {
        let found = self.nth_kind(0) == Some(kind);
        self.next += usize::from(found);
        found
    }

    fn expect(&mut self, kind: SyntaxKind, what: &str) -> Parsed<()> {
        if self.eat(kind) { Ok(()) } else { Err(self.expected(what)) }
    }

    fn expected(&self, what: &str) -> GoalError {
        match self.tokens.get(self.next) {
            Some(token) => GoalError::new(
                format!("expected {what}, found `{}`", &self.text[token.range.clone()]),
                token.range.clone(),
            ),
            None => GoalError::new(
                format!("expected {what}, found the end"),
                self.text.len()..self.text.len(),
            ),
        }
    }

    /// The range from the token `start` to the last consumed token.
    fn range_since(&self, start: usize) -> Range<usize> {
        self.tokens[start].range.start..self.tokens[self.next - 1].range.end
    }

    fn conjunction(&mut self) -> Parsed<Formula> {
        self.list(Self::formula).map(Formula::All)
    }

    /// Parses one or more of `item`, separated by commas. A trailing comma is allowed.
    fn list<R>(&mut self, item: fn(&mut Self) -> Parsed<R>) -> Parsed<Vec<R>> {
        let mut items = vec![item(self)?];
        while self.eat(T![,]) && !matches!(self.nth_kind(0), None | Some(T!['}'] | T![')'] | T![>]))
        {
            items.push(item(self)?);
        }
        Ok(items)
    }

    fn formula(&mut self) -> Parsed<Formula> {
        let word = self.tokens.get(self.next).map_or("", |it| &self.text[it.range.clone()]);
        match (word, self.nth_kind(1)) {
            ("exists" | "forall", Some(T![<])) => {
                self.next += 2;
                let declarations = self.list(Self::declaration)?;
                self.expect(T![>], "`,` or `>`")?;
                let quantifier =
                    if word == "exists" { Quantifier::Exists } else { Quantifier::ForAll };
                Ok(Formula::Quantified(quantifier, declarations, self.block()?))
            }
            ("if", _) => {
                self.next += 1;
                self.expect(T!['('], "`(`")?;
                let hypotheses = self.list(Self::atom)?;
                self.expect(T![')'], "`,` or `)`")?;
                Ok(Formula::If(hypotheses, self.block()?))
            }
            ("not", Some(T!['{'])) => {
                self.next += 1;
                Ok(Formula::Not(self.block()?))
            }
            _ => self.atom(),
        }
    }

    fn block(&mut self) -> Parsed<Box<Formula>> {
        self.expect(T!['{'], "`{`")?;
        let formula = self.conjunction()?;
        self.expect(T!['}'], "`,` or `}`")?;
        Ok(Box::new(formula))
    }

    fn declaration(&mut self) -> Parsed<Declaration> {
        let start = self.next;
        let is_const = self.eat(T![const]);
        if !(self.eat(SyntaxKind::IDENT) || (!is_const && self.eat(SyntaxKind::LIFETIME_IDENT))) {
            return Err(self.expected("the name of a variable"));
        }
        let name = self.range_since(self.next - 1);
        if is_const {
            self.expect(T![:], "`:` and the const's type")?;
            self.balanced_tokens("a type", &[T![,], T![=]])?;
            return Ok(Declaration { name, param: self.range_since(start), bound: None });
        }
        let has_bounds = self.eat(T![:]);
        if has_bounds {
            self.balanced_tokens("a bound", &[T![,], T![=]])?;
        }
        Ok(Declaration {
            param: name.clone(),
            name,
            bound: has_bounds.then(|| self.range_since(start)),
        })
    }

    fn atom(&mut self) -> Parsed<Formula> {
        let start = self.next;
        let left = self.balanced_tokens("a goal", &[T![,], T![=], T![:]])?;
        if self.eat(T![=]) {
            return Ok(Formula::Equal(
                left,
                self.balanced_tokens("a type", &[T![,], T![=], T![:]])?,
            ));
        }
        self.expect(T![:], "`:` and a bound, or `=` and a type")?;
        self.balanced_tokens("a bound", &[T![,], T![=], T![:]])?;
        Ok(Formula::Bound(self.range_since(start)))
    }

    /// Consumes tokens with balanced brackets, up to one of `ends` or an unmatched closing bracket.
    /// `what` names the expected syntax in an error.
    fn balanced_tokens(&mut self, what: &str, ends: &[SyntaxKind]) -> Parsed<Range<usize>> {
        let start = self.next;
        let mut open: Vec<(SyntaxKind, &str)> = Vec::new();
        while let Some(kind) = self.nth_kind(0) {
            let is_joint = self
                .tokens
                .get(self.next + 1)
                .is_some_and(|it| it.range.start == self.tokens[self.next].range.end);
            // Inside a const expression, `<` and `>` are operators.
            let has_angles = open.iter().all(|(it, _)| *it != T!['}']);
            match (kind, self.nth_kind(1)) {
                (T![:], Some(T![:])) | (T![-], Some(T![>])) if is_joint => self.next += 1,
                (T![;] | T!['{'], _) if open.is_empty() => break,
                _ if open.is_empty() && ends.contains(&kind) => break,
                (T!['('], _) => open.push((T![')'], "`)`")),
                (T!['['], _) => open.push((T![']'], "`]`")),
                (T!['{'], _) => open.push((T!['}'], "`}`")),
                (T![<], _) if has_angles => open.push((T![>], "`>`")),
                (T![>], _) if !has_angles => {}
                (T![')'] | T![']'] | T!['}'] | T![>], _) => match open.last() {
                    Some((closer, _)) if *closer == kind => _ = open.pop(),
                    _ => break,
                },
                _ => {}
            }
            self.next += 1;
        }
        match open.last() {
            Some((_, closer)) => Err(self.expected(closer)),
            None if self.next == start => Err(self.expected(what)),
            None => Ok(self.range_since(start)),
        }
    }
}
