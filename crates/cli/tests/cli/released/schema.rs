//! Compares JSON with a list of the fields that it must have. It may have others.
//!
//! A schema has an entry for each field, such as `chain[].item: place | null;`. In the path, `.`
//! enters an object and `[]` an array. The alternatives are:
//!
//! | Alternative | Matches |
//! |---|---|
//! | `string`, `integer`, `boolean`, `array`, `object`, `null` | A value of that type |
//! | `place` | An object with `file`, `line`, `column`, `end_line` and `end_column` |
//! | A JSON literal, such as `"yes"` or `true` | That value |
//! | `absent` | An object without the field |
//!
//! Each value must have the type of an alternative, and each alternative must occur in the samples.
//! So a named value cannot be renamed unnoticed, and an empty array proves nothing about its items.

use serde_json::{Value, json};

#[track_caller]
pub(super) fn assert_schema(samples: &[Value], schema: &str) {
    let violations = violations(samples, schema);
    assert!(violations.is_empty(), "\n{}\n", violations.join("\n"));
}

fn violations(samples: &[Value], schema: &str) -> Vec<String> {
    let mut violations = Vec::new();
    for entry in schema.split(';').map(str::trim).filter(|it| !it.is_empty()) {
        let (path, alternatives) = entry.split_once(':').expect(entry);
        let alternatives: Vec<_> = alternatives.split('|').map(str::trim).collect();
        let values = select(samples, path);
        for value in &values {
            if !alternatives.iter().any(|it| has_type_of(*value, it)) {
                let found = value.map_or("absent".to_owned(), Value::to_string);
                violations.push(format!("`{path}` is {found}"));
            }
        }
        for alternative in alternatives {
            if !values.iter().any(|it| matches(*it, alternative)) {
                violations.push(format!("`{path}` is never {alternative}"));
            }
        }
    }
    violations
}

/// All the values at `path`, with `None` for each object that lacks the last field. Nothing lies
/// under a parent that is `null` or absent, which the parent's own entry must allow.
fn select<'a>(samples: &'a [Value], path: &str) -> Vec<Option<&'a Value>> {
    let mut values: Vec<_> = samples.iter().map(Some).collect();
    for step in path.replace("[]", ".[]").split('.').filter(|it| !it.is_empty()) {
        let parents = values.into_iter().flatten().filter(|it| !it.is_null());
        values = match step {
            "[]" => parents.filter_map(Value::as_array).flatten().map(Some).collect(),
            field => parents.map(|it| it.get(field)).collect(),
        };
    }
    values
}

fn matches(value: Option<&Value>, alternative: &str) -> bool {
    let Some(value) = value else { return alternative == "absent" };
    match alternative {
        "absent" => false,
        "string" => value.is_string(),
        "integer" => value.is_u64(),
        "boolean" => value.is_boolean(),
        "array" => value.is_array(),
        "object" => value.is_object(),
        "place" => {
            let numbers = ["line", "column", "end_line", "end_column"];
            value["file"].is_string() && numbers.iter().all(|it| value[it].is_u64())
        }
        literal => *value == serde_json::from_str::<Value>(literal).expect(literal),
    }
}

/// As [`matches`], but a named string stands for any string: an enumeration may gain values.
fn has_type_of(value: Option<&Value>, alternative: &str) -> bool {
    matches(value, if alternative.starts_with('"') { "string" } else { alternative })
}

const EXAMPLE: &str = r#"items: array; items[].kind: "old"; items[].size: integer | null;"#;

#[test]
fn additions_are_allowed() {
    let items = json!([{ "kind": "old", "size": 1, "more": 2 }, { "kind": "new", "size": null }]);
    assert_schema(&[json!({ "items": items, "more": true })], EXAMPLE);
}

#[test]
fn removals_renames_and_new_types_are_violations() {
    let items = json!([{ "kind": "renamed", "size": "1" }, { "size": null }]);
    let expected = [
        "`items` is absent",
        "`items[].kind` is absent",
        "`items[].kind` is never \"old\"",
        "`items[].size` is \"1\"",
        "`items[].size` is never integer",
    ];
    assert_eq!(violations(&[json!({ "items": items }), json!({})], EXAMPLE), expected);
}
