//! Reads a [`Node`] into any serde type, with errors that keep the place and suggest a name.
//!
//! Scalars are text until a type asks for something else, so `#[serde(untagged)]` and `flatten`
//! would see only strings: take a [`Node`] where a value has several shapes.

use std::borrow::Cow;
use std::cell::RefCell;
use std::fmt;

use serde::de::value::{MapAccessDeserializer, MapDeserializer, SeqDeserializer};
use serde::de::{self, Deserialize, DeserializeOwned, Deserializer, IntoDeserializer, Visitor};

use super::{Content, Node, Place, Problem, unknown};

impl Node {
    pub fn read<T: DeserializeOwned>(&self) -> Result<T, Problem> {
        T::deserialize(self).map_err(|problem| problem.at(&self.place))
    }

    /// Reads a time such as `500ms` or `5s`.
    pub fn duration(&self) -> Result<std::time::Duration, Problem> {
        const LONGEST: std::time::Duration = std::time::Duration::from_secs(24 * 60 * 60);
        let text = self.text()?;
        let time = humantime::parse_duration(&text.to_lowercase()).ok().filter(|time| *time <= LONGEST);
        time.ok_or_else(|| {
            self.place
                .problem(format!("`{text}` is not a time of up to 24 h"))
                .hint("write it like 500ms or 5s")
        })
    }

    /// The node with its text in the letter case of the known name that it spells.
    fn respelt(&self, names: &[&str]) -> Cow<'_, Node> {
        let Content::Text(text) = &self.content else { return Cow::Borrowed(self) };
        match names.iter().find(|name| name.eq_ignore_ascii_case(text)) {
            Some(name) if name != text => {
                Cow::Owned(Node { place: self.place.clone(), content: Content::Text((*name).into()) })
            }
            _ => Cow::Borrowed(self),
        }
    }

    fn here<T>(&self, result: Result<T, Problem>) -> Result<T, Problem> {
        result.map_err(|problem| problem.at(&self.place))
    }
}

/// A value with the place that it was read from.
#[derive(Clone, Debug)]
pub(crate) struct Located<T> {
    pub place: Place,
    pub value: T,
}

impl<T> std::ops::Deref for Located<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Located<T> {
    fn deserialize<D: Deserializer<'de>>(reader: D) -> Result<Self, D::Error> {
        struct Inner<T>(std::marker::PhantomData<T>);
        impl<'de, T: Deserialize<'de>> Visitor<'de> for Inner<T> {
            type Value = Located<T>;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a value from a YAML file")
            }

            fn visit_newtype_struct<D: Deserializer<'de>>(self, reader: D) -> Result<Located<T>, D::Error> {
                let place = PLACE.take().ok_or_else(|| de::Error::custom("not read from a YAML file"))?;
                Ok(Located { place, value: T::deserialize(reader)? })
            }
        }
        reader.deserialize_newtype_struct(WANTS_PLACE, Inner(std::marker::PhantomData))
    }
}

impl<'de> Deserialize<'de> for Node {
    fn deserialize<D: Deserializer<'de>>(reader: D) -> Result<Self, D::Error> {
        reader.deserialize_unit_struct(WANTS_NODE, de::IgnoredAny)?;
        NODE.take().ok_or_else(|| de::Error::custom("not read from a YAML file"))
    }
}

impl<T: schemars::JsonSchema> schemars::JsonSchema for Located<T> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        T::schema_name()
    }

    fn json_schema(generator: &mut schemars::SchemaGenerator) -> schemars::Schema {
        generator.subschema_for::<T>()
    }
}

impl schemars::JsonSchema for Node {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        "Any".into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
        true.into()
    }
}

// Serde's data model has no room for a place, so one is handed over beside it.
const WANTS_PLACE: &str = "$place";
const WANTS_NODE: &str = "$node";
thread_local! {
    static PLACE: RefCell<Option<Place>> = const { RefCell::new(None) };
    static NODE: RefCell<Option<Node>> = const { RefCell::new(None) };
}

impl de::Error for Problem {
    fn custom<T: fmt::Display>(message: T) -> Self {
        Self::new(message.to_string())
    }

    fn unknown_field(name: &str, known: &'static [&'static str]) -> Self {
        unknown("key", name, known)
    }

    fn unknown_variant(name: &str, known: &'static [&'static str]) -> Self {
        unknown("value", name, known)
    }

    fn missing_field(name: &'static str) -> Self {
        Self::new(format!("`{name}` is missing"))
    }
}

impl IntoDeserializer<'_, Problem> for &Node {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

macro_rules! numbers {
    ($($method:ident $visit:ident $what:literal),*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Problem> {
            let text = self.text()?;
            let number = text.parse().map_err(|_| self.place.problem(format!("`{text}` is not {}", $what)))?;
            self.here(visitor.$visit(number))
        }
    )*};
}

impl<'de> Deserializer<'de> for &Node {
    type Error = Problem;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Problem> {
        match &self.content {
            Content::Text(text) => self.here(visitor.visit_str(text)),
            Content::List(_) => self.deserialize_seq(visitor),
            Content::Map(_) => self.deserialize_map(visitor),
        }
    }

    numbers!(
        deserialize_u8 visit_u8 "a whole number from 0 to 255",
        deserialize_u16 visit_u16 "a whole number from 0 to 65535",
        deserialize_u32 visit_u32 "a whole number from 0 to 4294967295",
        deserialize_u64 visit_u64 "a whole number of 0 or more",
        deserialize_i32 visit_i32 "a whole number",
        deserialize_i64 visit_i64 "a whole number",
        deserialize_f64 visit_f64 "a number"
    );

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Problem> {
        match self.text()?.to_lowercase().as_str() {
            "true" | "yes" => visitor.visit_bool(true),
            "false" | "no" => visitor.visit_bool(false),
            other => self.here(Err(unknown("value", other, ["true", "false"]))),
        }
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Problem> {
        self.here(visitor.visit_str(self.text()?))
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Problem> {
        self.here(visitor.visit_some(self))
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, Problem> {
        if name == WANTS_NODE {
            NODE.set(Some(self.clone()));
        }
        visitor.visit_unit()
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, Problem> {
        if name == WANTS_PLACE {
            PLACE.set(Some(self.place.clone()));
        }
        self.here(visitor.visit_newtype_struct(self))
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Problem> {
        self.here(SeqDeserializer::new(self.items().iter()).deserialize_any(visitor))
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Problem> {
        self.deserialize_struct("", &[], visitor)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        names: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Problem> {
        let entries: Vec<_> =
            self.entries()?.iter().map(|(key, value)| (key.respelt(names), value)).collect();
        self.here(
            visitor.visit_map(MapDeserializer::new(entries.iter().map(|(key, value)| (&**key, *value)))),
        )
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        names: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Problem> {
        self.here(match &self.content {
            Content::Map(entries) if entries.len() == 1 => {
                let (key, value) = (entries[0].0.respelt(names), &entries[0].1);
                visitor.visit_enum(MapAccessDeserializer::new(MapDeserializer::new(
                    [(&*key, value)].into_iter(),
                )))
            }
            Content::Text(_) => visitor.visit_enum(self.respelt(names).text()?.into_deserializer()),
            _ => Err(Problem::new(format!("expected exactly one of: {}", names.join(", ")))),
        })
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i128 u128 f32 char str bytes byte_buf unit tuple tuple_struct identifier ignored_any
    }
}
