//! Dates and times: by their parts, as seconds since 1970, and as ISO 8601 text.

use serde::{Deserialize, Serialize};

use super::Registry;

pub(super) fn register(hooks: &mut Registry) {
    hooks.register(
        "timestamp(moment)",
        "Seconds since 1970 of {year, month, day, hour, minute, second, offset}; none if there is no such day.",
        |moment: Option<Moment>| Ok(moment.and_then(|moment| moment.timestamp())),
    );
    hooks.register("moment_at(seconds)", "The moment in UTC, so many seconds after 1970.", |seconds: Option<i64>| {
        Ok(seconds.and_then(Moment::at))
    });
    hooks.register("iso_time(moment)", "A moment as ISO 8601 text.", |moment: Option<Moment>| {
        Ok(moment.filter(|moment| moment.timestamp().is_some()).map(|moment| moment.iso()))
    });
    hooks.register("moment_of(text)", "The moment that ISO 8601 text names, or none.", |text: Option<String>| {
        Ok(text.and_then(|text| Moment::parse(&text)))
    });
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
struct Moment {
    year: i64,
    month: i64,
    day: i64,
    hour: Option<i64>,
    minute: Option<i64>,
    second: Option<f64>,
    /// Minutes ahead of UTC.
    offset: Option<i64>,
}

const DAY: i64 = 86_400;
const YEARS: std::ops::RangeInclusive<i64> = 1..=9999;

/// Days from 1970 to the first of a month, which may be the thirteenth.
fn days_before(year: i64, month: i64) -> i64 {
    // Years are counted from March, so that a leap day comes last.
    let (year, month) = if month > 2 { (year, month - 3) } else { (year - 1, month + 9) };
    year * 365 + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 - 719_468
}

impl Moment {
    fn timestamp(&self) -> Option<i64> {
        let Self { year, month, day, .. } = *self;
        let [hour, minute, offset] = [self.hour, self.minute, self.offset].map(Option::unwrap_or_default);
        let second = self.second.unwrap_or_default();
        let exists = YEARS.contains(&year)
            && (1..=12).contains(&month)
            && (1..=days_before(year, month + 1) - days_before(year, month)).contains(&day)
            && (0..=24).contains(&hour)
            && (0..60).contains(&minute)
            && (0.0..61.0).contains(&second)
            && (-1440..=1440).contains(&offset);
        exists.then(|| (days_before(year, month) + day - 1) * DAY + (hour * 60 + minute - offset) * 60 + second as i64)
    }

    fn at(seconds: i64) -> Option<Self> {
        let (days, rest) = (seconds.div_euclid(DAY), seconds.rem_euclid(DAY));
        let about = 1970 + (days * 400).div_euclid(146_097);
        let year = (about - 1..=about + 1).rfind(|year| days_before(*year, 1) <= days).filter(|y| YEARS.contains(y))?;
        let month = (1..=12).rfind(|month| days_before(year, *month) <= days)?;
        Some(Self {
            year,
            month,
            day: days - days_before(year, month) + 1,
            hour: Some(rest / 3600),
            minute: Some(rest / 60 % 60),
            second: Some((rest % 60) as f64),
            offset: Some(0),
        })
    }

    fn iso(&self) -> String {
        let Self { year, month, day, .. } = self;
        let [hour, minute] = [self.hour, self.minute].map(Option::unwrap_or_default);
        let second = self.second.unwrap_or_default() as i64;
        let zone = self.offset.map_or_else(String::new, |offset| {
            format!("{}{:02}:{:02}", if offset < 0 { '-' } else { '+' }, offset.abs() / 60, offset.abs() % 60)
        });
        format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}{zone}")
    }

    fn parse(text: &str) -> Option<Self> {
        let (date, time) = text.trim().split_once(['T', ' ']).unwrap_or((text.trim(), "0"));
        let (clock, zone) = time.split_at(time.find(['Z', '+', '-']).unwrap_or(time.len()));
        let mut date = date.split('-').map(|number| number.parse().ok());
        let mut clock = clock.split(':');
        let moment = Self {
            year: date.next()??,
            month: date.next()??,
            day: date.next()??,
            hour: clock.next().map(str::parse).transpose().ok()?,
            minute: clock.next().map(str::parse).transpose().ok()?,
            second: clock.next().map(str::parse).transpose().ok()?,
            offset: if zone.is_empty() { None } else { Some(minutes_ahead(zone)?) },
        };
        moment.timestamp().map(|_| moment)
    }
}

/// Of `Z`, `+01`, `-0530` or `-05:30`.
fn minutes_ahead(zone: &str) -> Option<i64> {
    if zone == "Z" {
        return Some(0);
    }
    let (sign, digits) = zone.split_at_checked(1)?;
    let (hours, minutes) = digits.split_once(':').or_else(|| digits.split_at_checked(2))?;
    let minutes = if minutes.is_empty() { 0 } else { minutes.parse::<u8>().ok()? };
    Some((i64::from(hours.parse::<u8>().ok()?) * 60 + i64::from(minutes)) * if sign == "-" { -1 } else { 1 })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn seconds(text: &str) -> Option<i64> {
        Moment::parse(text)?.timestamp()
    }

    #[test]
    fn known_instants() {
        assert_eq!(seconds("1970-01-01"), Some(0));
        assert_eq!(seconds("2001-09-09T01:46:40Z"), Some(1_000_000_000));
        assert_eq!(seconds("2001-09-08T20:16:40-05:30"), Some(1_000_000_000));
        assert_eq!(seconds("2000-02-29T00:00:00+0100"), Some(951_778_800));
    }

    #[test]
    fn a_day_that_does_not_exist_is_none() {
        for text in ["2023-02-29", "1900-02-29", "2023-13-01", "27-2014-5T22:53:16+8:00", "2023-01-01T25:00", "", "é"]
        {
            assert_eq!(seconds(text), None, "{text}");
        }
        assert_eq!(Moment::at(i64::MAX), None);
        assert_eq!(Moment::at(i64::MIN), None);
    }

    #[test]
    fn seconds_come_back_through_text() {
        for instant in (-3_000_000_000..5_000_000_000).step_by(7_777_777) {
            assert_eq!(seconds(&Moment::at(instant).unwrap().iso()), Some(instant));
        }
    }
}
