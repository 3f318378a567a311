//! Limits how deep a file's syntax nests, because the parser and every later pass recurse to that
//! depth.

use parser::{Edition, LexedStr, Step, SyntaxKind, T, TopEntryPoint};

/// The most levels that a syntax tree may have. A chain such as `a + b + c` or `a.b().c()` nests
/// too.
const MAX_SYNTAX_DEPTH: usize = 4_096;

/// The most tokens that one expression, type or pattern may have, not counting those in closed
/// brackets or before a comma. This bounds the nesting of a macro's arguments, which have no syntax
/// tree yet.
const MAX_TOKEN_RUN: usize = 32_768;

/// The most `<` and `|` tokens in one statement. They are counted separately, because each may open
/// a list of generic arguments or closure parameters, in which a comma does not end the nesting.
const MAX_OPENERS: usize = 262_144;

/// If a file's [`DepthEstimate`] never exceeds this, the file is within the limit and need not be
/// parsed here.
const SAFE_ESTIMATE: usize = MAX_SYNTAX_DEPTH / 8;

/// Token counts that bound the depth of the syntax at one point. They include the counts at which
/// the enclosing brackets were opened.
#[derive(Clone, Copy, Default)]
struct DepthEstimate {
    /// Tokens since the last comma or the start of the statement.
    run: usize,
    /// `<` and `|` tokens since the start of the statement.
    openers: usize,
}

/// Checks the nesting of `text`. The error says which limit is exceeded, and on which line.
pub(crate) fn check_nesting(text: &str) -> Result<(), String> {
    let lexed = LexedStr::new(Edition::CURRENT, text);
    let tokens: Vec<_> = (0..lexed.len()).filter(|it| !lexed.kind(*it).is_trivia()).collect();
    let on_line = |token: usize, what: String| {
        let start = tokens.get(token).map_or(text.len(), |it| lexed.text_start(*it));
        format!("on line {}, {what}", text[..start].matches('\n').count() + 1)
    };
    let too_deep = |token| {
        on_line(
            token,
            format!("its syntax nests deeper than the limit of {MAX_SYNTAX_DEPTH} levels"),
        )
    };

    // First estimate the depth from the tokens alone. For nearly every file that is enough. For the
    // rest, it rules out input on which the parse below would overflow the stack.
    let (mut outer, mut estimate, mut max_estimate) =
        (Vec::<DepthEstimate>::new(), DepthEstimate::default(), 0);
    let mut previous = SyntaxKind::EOF;
    for (n, kind) in tokens.iter().map(|it| lexed.kind(*it)).enumerate() {
        let base = outer.last().copied().unwrap_or_default();
        estimate.run += 1;
        match kind {
            T!['('] | T!['['] | T!['{'] => outer.push(estimate),
            T![')'] | T![']'] | T!['}'] => estimate = outer.pop().unwrap_or_default(),
            T![<] | T![|] => estimate.openers += 1,
            T![,] => estimate.run = base.run,
            T![;] => estimate = base,
            _ if previous == T!['}'] && starts_statement(kind) => estimate = base,
            _ => {}
        }
        previous = kind;
        max_estimate = max_estimate.max(estimate.run + estimate.openers);
        if outer.len() > MAX_SYNTAX_DEPTH {
            return Err(too_deep(n));
        }
        if estimate.run > MAX_TOKEN_RUN || estimate.openers > MAX_OPENERS {
            return Err(on_line(
                n,
                format!(
                    "an expression, type or pattern is longer than the limit of {MAX_TOKEN_RUN} tokens"
                ),
            ));
        }
    }
    if max_estimate <= SAFE_ESTIMATE {
        return Ok(());
    }

    let input = lexed.to_input(Edition::CURRENT);
    let output = stacker::grow(super::STACK_SIZE, || TopEntryPoint::SourceFile.parse(&input));
    let (mut depth, mut token) = (0, 0);
    for step in output.iter() {
        match step {
            Step::Enter { .. } if depth == MAX_SYNTAX_DEPTH => return Err(too_deep(token)),
            Step::Enter { .. } => depth += 1,
            Step::Exit => depth = depth.saturating_sub(1),
            Step::Token { n_input_tokens, .. } => token += usize::from(n_input_tokens),
            Step::FloatSplit { .. } => token += 1,
            Step::Error { .. } => {}
        }
    }
    Ok(())
}

/// Whether a token of this kind, after a `}`, starts a new item, statement or match arm.
fn starts_statement(kind: SyntaxKind) -> bool {
    let is_word = kind == SyntaxKind::IDENT || kind.is_keyword(Edition::CURRENT);
    (is_word || kind.is_literal() || kind == T![#]) && !matches!(kind, T![else] | T![as] | T![in])
}
