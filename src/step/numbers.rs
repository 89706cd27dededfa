//! Numbers as writers print them, and as the standard wants them (ISO 10303-21, clauses 6.3.1 and 6.3.2).

/// Fewer than a double holds, so that the noise of arithmetic is rounded away.
const SIGNIFICANT_DIGITS: usize = 15;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Number {
    Integer(i64),
    Real(f64),
    /// A real that the standard would spell otherwise.
    LooseReal(f64),
}

/// The value of a number token, if it is finite.
pub(super) fn parse(token: &str) -> Option<Number> {
    let unsigned = token.strip_prefix(['-', '+']).unwrap_or(token);
    let whole_digits = unsigned.bytes().take_while(u8::is_ascii_digit).count();
    if whole_digits == unsigned.len()
        && let Ok(integer) = token.parse()
    {
        return Some(Number::Integer(integer));
    }
    let (real, is_standard) = match token.parse::<f64>() {
        Ok(real) => (real, whole_digits > 0 && unsigned[whole_digits..].starts_with('.') && !unsigned.contains('e')),
        Err(_) => (fortran(token)?, false),
    };
    real.is_finite().then_some(if is_standard { Number::Real(real) } else { Number::LooseReal(real) })
}

/// Fortran marks an exponent with `D`, and one of three digits by its sign alone.
fn fortran(token: &str) -> Option<f64> {
    let (mantissa, exponent) =
        token.split_once(['D', 'd']).or_else(|| Some(token.split_at(token.rfind(['+', '-'])?)))?;
    format!("{mantissa}E{exponent}").parse().ok()
}

/// Writes a finite real with its point, in the fewest digits. Unless it is `exact`, noise is rounded away.
pub(super) fn write_real(real: f64, exact: bool, out: &mut Vec<u8>) {
    if real.abs() < 1e15 && real == real as i64 as f64 {
        out.extend(itoa::Buffer::new().format(real as i64).as_bytes());
        return out.push(b'.');
    }
    let mut buffer = ryu::Buffer::new();
    let mut shortest = buffer.format_finite(real);
    if !exact && shortest.len() > SIGNIFICANT_DIGITS + 1 {
        shortest = buffer.format_finite(rounded(real, SIGNIFICANT_DIGITS));
    }
    let (mantissa, exponent) = shortest.split_once('e').unwrap_or((shortest, ""));
    let mantissa = mantissa.strip_suffix(".0").unwrap_or(mantissa);
    out.extend(mantissa.as_bytes());
    if !mantissa.contains('.') {
        out.push(b'.');
    }
    if !exponent.is_empty() {
        out.push(b'E');
        out.extend(exponent.as_bytes());
    }
}

/// The real nearest to this one's first `digits` decimal digits.
pub(crate) fn rounded(real: f64, digits: usize) -> f64 {
    let decimal = format!("{real:.*e}", digits - 1);
    decimal.parse().ok().filter(|near: &f64| near.is_finite()).unwrap_or(real)
}

#[cfg(test)]
mod tests {
    use super::Number::*;
    use super::*;

    #[test]
    fn c_and_fortran_are_understood() {
        for token in ["1.25e2", "125E0", ".125E+003", "0.125D+03", "1.25d2", "1.25+002", "+12500.-2"] {
            assert_eq!(parse(token), Some(LooseReal(125.0)), "{token}");
        }
        assert_eq!(parse("-1.25E2"), Some(Real(-125.0)));
        assert_eq!(parse("-7"), Some(Integer(-7)));
        for token in ["1.E999", "-1.#IND", "1.#INF00", "nan", "-inf"] {
            assert_eq!(parse(token), None, "{token}");
        }
    }

    #[test]
    fn reals_are_written_with_a_point_and_no_noise() {
        let cases =
            [(-0.0, "0."), (0.1 + 0.2, "0.3"), (914.399_999_999_999_9, "914.4"), (0.999_999_999_999_999_9, "1.")];
        for (real, written) in
            cases.into_iter().chain([(1e-7, "1.E-7"), (-2.5e21, "-2.5E21"), (1.0 / 3.0, "0.333333333333333")])
        {
            let mut out = Vec::new();
            write_real(real, false, &mut out);
            assert_eq!(String::from_utf8_lossy(&out), written);
        }
    }
}
