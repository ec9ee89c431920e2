//! A decimal as the JSON spells it: in quotes, and without trailing zeros, which depend on how an amount was written.

use rust_decimal::Decimal;
use serde::{Serialize, Serializer};

/// The crate's own spelling divides all 96 bits for each digit, which was an eighth of the time of writing the results.
#[derive(Clone, Copy)]
pub struct Number(pub Decimal);

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        const ZEROS: &str = "0000000000000000000000000000";
        let digits = self.0.mantissa().unsigned_abs().to_string();
        let places = self.0.scale() as usize;
        let (whole, fraction) = digits.split_at(digits.len().saturating_sub(places));
        let (zeros, fraction) = (&ZEROS[..places - fraction.len()], fraction.trim_end_matches('0'));
        let sign = if self.0.is_sign_negative() && !self.0.is_zero() { "-" } else { "" };
        let whole = if whole.is_empty() { "0" } else { whole };
        let parts = [sign, whole, ".", zeros, fraction];
        serializer.serialize_str(&parts[..if fraction.is_empty() { 2 } else { 5 }].concat())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_is_spelt_as_the_crate_spells_it() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..5000 {
            let digits = rng.i128(..) % 10_i128.pow(rng.u32(..15)) * 10_i128.pow(rng.u32(..15));
            for number in [Decimal::from_i128_with_scale(digits, rng.u32(..=28)), Decimal::MIN, -Decimal::ZERO] {
                assert_eq!(serde_json::json!(Number(number)), serde_json::json!(number.normalize()));
            }
        }
    }
}
