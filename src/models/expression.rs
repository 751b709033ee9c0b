//! An equation's right-hand side as a tree, written out as plain text or as an Excel formula.

use std::f64::consts::PI;
use std::fmt::Write;
use std::ops::{Add, Div, Mul, Sub};

use super::equation::{Count, ROUNDING_NOISE};

/// Nodes are leaked, which makes this `Copy` like the `f64` it stands in for. Each equation is built once.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Expression(&'static Node);

#[derive(Debug)]
enum Node {
    Parameter(usize),
    Number(f64),
    Infix(Expression, char, Expression),
    Call(&'static str, Vec<Expression>),
    RoundUp(Expression),
    Nearest(Expression),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Notation {
    Text,
    Excel,
}

pub(super) fn parameter(index: usize) -> Expression {
    Expression::new(Node::Parameter(index))
}

pub(super) fn shown(number: f64) -> Expression {
    number.into()
}

impl Expression {
    fn new(node: Node) -> Self {
        Self(Box::leak(Box::new(node)))
    }

    pub(super) fn powf(self, exponent: impl Into<Self>) -> Self {
        Self::new(Node::Infix(self, '^', exponent.into()))
    }

    pub(super) fn min(self, other: impl Into<Self>) -> Self {
        Self::new(Node::Call("MIN", vec![self, other.into()]))
    }

    pub(super) fn max(self, other: impl Into<Self>) -> Self {
        Self::new(Node::Call("MAX", vec![self, other.into()]))
    }

    pub(super) fn ln(self) -> Self {
        Self::new(Node::Call("LN", vec![self]))
    }

    pub(super) fn exp(self) -> Self {
        Self::new(Node::Call("EXP", vec![self]))
    }

    /// Appends the expression to `out`. `operand` writes the parameter with the given index.
    pub fn write(self, out: &mut String, notation: Notation, operand: &mut dyn FnMut(&mut String, usize)) {
        let excel = notation == Notation::Excel;
        match *self.0 {
            Node::Parameter(index) => operand(out, index),
            Node::Number(number) if number == PI => out.push_str(if excel { "PI()" } else { "pi" }),
            Node::Number(number) if number != 0.0 && number.abs() < 1e-4 => _ = write!(out, "{number:E}"),
            Node::Number(number) => _ = write!(out, "{number}"),
            Node::Infix(left, operator, right) => {
                let own = self.binding();
                left.write_grouped(
                    left.binding() < own || (operator == '^' && left.binding() == own),
                    out,
                    notation,
                    operand,
                );
                match operator {
                    _ if excel || operator == '^' => out.push(operator),
                    '*' => out.push_str(" x "),
                    _ => _ = write!(out, " {operator} "),
                }
                right.write_grouped(right.binding() <= own, out, notation, operand);
            }
            Node::Call(name, ref arguments) => {
                out.extend(name.chars().map(|letter| if excel { letter } else { letter.to_ascii_lowercase() }));
                for (index, argument) in arguments.iter().enumerate() {
                    out.push_str(if index == 0 {
                        "("
                    } else if excel {
                        ","
                    } else {
                        ", "
                    });
                    argument.write(out, notation, operand);
                }
                out.push(')');
            }
            Node::RoundUp(amount) | Node::Nearest(amount) => {
                let up = matches!(self.0, Node::RoundUp(_));
                let (plain, function, sign) = if up { ("round_up", "ROUNDUP", '-') } else { ("nearest", "ROUND", '+') };
                _ = if excel { write!(out, "MAX(1,{function}(") } else { write!(out, "{plain}(") };
                amount.write(out, notation, operand);
                _ = if excel { write!(out, "{sign}{ROUNDING_NOISE:E},0))") } else { write!(out, ")") };
            }
        }
    }

    fn write_grouped(
        self,
        group: bool,
        out: &mut String,
        notation: Notation,
        operand: &mut dyn FnMut(&mut String, usize),
    ) {
        out.push_str(if group { "(" } else { "" });
        self.write(out, notation, operand);
        out.push_str(if group { ")" } else { "" });
    }

    fn binding(self) -> u8 {
        match self.0 {
            Node::Infix(_, '+' | '-', _) => 1,
            Node::Infix(_, '*' | '/', _) => 2,
            Node::Infix(..) => 3,
            _ => 4,
        }
    }
}

impl Count for Expression {
    fn round_up(self) -> Self {
        Self::new(Node::RoundUp(self))
    }

    fn nearest(self) -> Self {
        Self::new(Node::Nearest(self))
    }
}

impl From<f64> for Expression {
    fn from(number: f64) -> Self {
        Self::new(Node::Number(number))
    }
}

macro_rules! operators {
    ($($name:ident $method:ident $sign:literal),+) => {$(
        impl<Right: Into<Expression>> $name<Right> for Expression {
            type Output = Expression;
            fn $method(self, right: Right) -> Expression {
                Expression::new(Node::Infix(self, $sign, right.into()))
            }
        }

        impl $name<Expression> for f64 {
            type Output = Expression;
            fn $method(self, right: Expression) -> Expression {
                Expression::new(Node::Infix(self.into(), $sign, right))
            }
        }
    )+};
}

operators!(Add add '+', Sub sub '-', Mul mul '*', Div div '/');

#[cfg(test)]
mod tests {
    use super::*;

    fn written(expression: Expression, notation: Notation) -> String {
        let mut out = String::new();
        expression.write(&mut out, notation, &mut |out, index| out.push(['a', 'b', 'c'][index]));
        out
    }

    #[test]
    fn parentheses_keep_the_order_of_operations() {
        let [a, b, c] = std::array::from_fn(parameter);
        assert_eq!(written(a - (b - c), Notation::Text), "a - (b - c)");
        assert_eq!(written(a / (b * c) * (a + 1.0), Notation::Text), "a / (b x c) x (a + 1)");
        assert_eq!(written(a.powf(b).powf(2.0 / shown(3.0)), Notation::Excel), "(a^b)^(2/3)");
    }

    #[test]
    fn functions_take_the_names_of_each_notation() {
        let [a, b] = std::array::from_fn(parameter);
        let expression = (a * PI).round_up().min(b);
        assert_eq!(written(expression, Notation::Text), "min(round_up(a x pi), b)");
        assert_eq!(written(expression, Notation::Excel), "MIN(MAX(1,ROUNDUP(a*PI()-1E-9,0)),b)");
    }
}
