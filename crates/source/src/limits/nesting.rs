//! How deep a file's syntax nests. The parser and all that follows it recurse that deep.

use parser::{Edition, LexedStr, Step, SyntaxKind, T, TopEntryPoint};

/// Levels of the syntax tree. A chain such as `a + b + c` or `a.b().c()` nests too.
const DEEPEST_SYNTAX: usize = 4_096;

/// Tokens in one expression, type or pattern that are not set apart by brackets or commas. This
/// bounds the nesting of a macro's arguments, which have no syntax tree yet.
const LONGEST_RUN: usize = 32_768;

/// Opening angle brackets and bars in one statement, across which a comma may not end the nesting.
const MAX_OPENERS: usize = 262_144;

/// Syntax that can nest no deeper than this, by the count of its tokens, is surely within the limit.
const PLAINLY_SHALLOW: usize = DEEPEST_SYNTAX / 8;

/// What one pair of brackets, with those around it, may contribute to the depth.
#[derive(Clone, Copy, Default)]
struct Bound {
    run: usize,
    openers: usize,
}

/// Says which limit `text` passes, and where.
pub(crate) fn check_nesting(text: &str) -> Result<(), String> {
    let lexed = LexedStr::new(Edition::CURRENT, text);
    let tokens: Vec<_> = (0..lexed.len()).filter(|it| !lexed.kind(*it).is_trivia()).collect();
    let at = |token: usize, what: String| {
        let start = tokens.get(token).map_or(text.len(), |it| lexed.text_start(*it));
        format!("on line {}, {what}", text[..start].matches('\n').count() + 1)
    };
    let too_deep = |token| {
        at(token, format!("its syntax nests deeper than the limit of {DEEPEST_SYNTAX} levels"))
    };

    // The tokens give an upper bound, which spares nearly every file a second parse, and makes that
    // parse safe for the rest.
    let (mut outer, mut bound, mut highest) = (Vec::<Bound>::new(), Bound::default(), 0);
    let mut previous = SyntaxKind::EOF;
    for (n, kind) in tokens.iter().map(|it| lexed.kind(*it)).enumerate() {
        let base = outer.last().copied().unwrap_or_default();
        bound.run += 1;
        match kind {
            T!['('] | T!['['] | T!['{'] => outer.push(bound),
            T![')'] | T![']'] | T!['}'] => bound = outer.pop().unwrap_or_default(),
            T![<] | T![|] => bound.openers += 1,
            T![,] => bound.run = base.run,
            T![;] => bound = base,
            _ if previous == T!['}'] && starts_afresh(kind) => bound = base,
            _ => {}
        }
        previous = kind;
        highest = highest.max(bound.run + bound.openers);
        if outer.len() > DEEPEST_SYNTAX {
            return Err(too_deep(n));
        }
        if bound.run > LONGEST_RUN || bound.openers > MAX_OPENERS {
            return Err(at(
                n,
                format!("its syntax nests through more than the limit of {LONGEST_RUN} tokens"),
            ));
        }
    }
    if highest <= PLAINLY_SHALLOW {
        return Ok(());
    }

    let input = lexed.to_input(Edition::CURRENT);
    let output = stacker::grow(super::STACK_SIZE, || TopEntryPoint::SourceFile.parse(&input));
    let (mut depth, mut token) = (0, 0);
    for step in output.iter() {
        match step {
            Step::Enter { .. } if depth == DEEPEST_SYNTAX => return Err(too_deep(token)),
            Step::Enter { .. } => depth += 1,
            Step::Exit => depth = depth.saturating_sub(1),
            Step::Token { n_input_tokens, .. } => token += usize::from(n_input_tokens),
            Step::FloatSplit { .. } => token += 1,
            Step::Error { .. } => {}
        }
    }
    Ok(())
}

/// Whether a token after `}` begins another item, statement or arm.
fn starts_afresh(kind: SyntaxKind) -> bool {
    let is_word = kind == SyntaxKind::IDENT || kind.is_keyword(Edition::CURRENT);
    (is_word || kind.is_literal() || kind == T![#]) && !matches!(kind, T![else] | T![as] | T![in])
}
