# IFC2X3 has entities for dates and times, and counts durations. IFC4 writes all three as ISO 8601 text.

- function: two_digits(number)
  is: "('0' ~ (number or 0) | int)[-2:]"

- function: time_zone(zone)
  is:
    if zone: = ('-' if zone.sense == 'BEHIND' else '+') ~ two_digits(zone.hours) ~ ':' ~ two_digits(zone.minutes)
    else: = ''

- id: calendar-date
  form: date
  value: $text
  old: {IfcCalendarDate: {YearComponent: $year, MonthComponent: $month, DayComponent: $day}}
  from_old: {text: "('000' ~ year)[-4:] ~ '-' ~ two_digits(month) ~ '-' ~ two_digits(day)"}
  to_old:
    parts: captures(text, '^(\\d{4})-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])')
    when: parts
    year: parts[0] | int
    month: parts[1] | int
    day: parts[2] | int

- id: time-zone
  form: zone
  value: {sense: $sense, hours: $hours, minutes: $minutes}
  old: {IfcCoordinatedUniversalTimeOffset: {Sense: $sense, HourOffset: $hours, MinuteOffset: $minutes}}

- id: local-time
  form: time
  value: $text
  old:
    IfcLocalTime:
      HourComponent: $hour
      MinuteComponent: $minute
      SecondComponent: $second
      Zone: $zone as zone
      DaylightSavingOffset: $saving
  from_old:
    offset:
      if zone: = (zone.hours * 60 + (zone.minutes or 0)) * (-1 if zone.sense == 'BEHIND' else 1) + 60 * (saving or 0)
    shift:
      if zone:
        sense: = 'BEHIND' if offset < 0 else 'AHEAD'
        hours: = (offset | abs) // 60
        minutes: = (offset | abs) % 60
    fraction:
      if (second or 0) % 1 >= 0.001: = (((second or 0) % 1) | round(3) | string)[1:]
      else: = ''
    text: two_digits(hour) ~ ':' ~ two_digits(minute) ~ ':' ~ two_digits(second) ~ fraction ~ time_zone(shift)
  to_old:
    parts: captures(text, '^([01]\\d|2[0-3]):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?(Z|([-+])(\\d\\d):?(\\d\\d)?)?$')
    when: parts
    hour: parts[0] | int
    minute: parts[1] | int
    second: (parts[2] or 0) | float
    zone:
      if parts[3]:
        sense: = 'BEHIND' if parts[4] == '-' else 'AHEAD'
        hours: = (parts[5] or 0) | int
        minutes: = (parts[6] or 0) | int
    saving: none

- id: date-and-time
  form: date-time
  value: $text
  old: {IfcDateAndTime: {DateComponent: $date as date, TimeComponent: $time as time}}
  from_old: {text: date ~ 'T' ~ time}
  to_old:
    when: matches(text, '^\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])(T([01]\\d|2[0-3]):[0-5]\\d.*)?$')
    date: text[:10]
    time: text[11:] or '00:00:00'

- id: midnight
  doc: A date where IFC4 wants a time as well.
  form: date-time
  only: from_old
  value: = date ~ 'T00:00:00'
  old: {IfcCalendarDate: {as date: $date}}

- id: day-of
  doc: A date and time where IFC4 wants a date alone.
  form: date
  only: from_old
  value: $date
  old: {IfcDateAndTime: {DateComponent: $date as date}}
  let: {warn: the time of day is dropped}

- id: time-alone
  form: [date, date-time]
  only: from_old
  value: null
  old: {IfcLocalTime: {}}
  let: {warn: a time of day without a date is dropped}

- id: duration
  form: duration
  assumes: A month is 30 days and a year 365.
  value: $text
  old: $amount
  from_old:
    seconds: (amount * time_unit) | abs
    digits: seconds | string | replace('.0', '') if seconds % 1 == 0 else seconds
    text: ('-' if amount < 0 else '') ~ 'PT' ~ digits ~ 'S'
  to_old:
    parts: >-
      captures(text, '^(-)?P(?:([\\d.]+)Y)?(?:([\\d.]+)M)?(?:([\\d.]+)W)?(?:([\\d.]+)D)?'
      ~ '(?:T(?:([\\d.]+)H)?(?:([\\d.]+)M)?(?:([\\d.]+)S)?)?$')
    when: parts
    n for part in parts[1:]: (part or 0) | float
    days: n[0] * 365 + n[1] * 30 + n[2] * 7 + n[3]
    amount: (-1 if parts[0] else 1) * (((days * 24 + n[4]) * 60 + n[5]) * 60 + n[6]) / time_unit

- id: unreadable-date
  form: [date, date-time, duration]
  only: to_old
  priority: -1
  value: $text
  old: null
  let: {warn: "'{{ text }}' is not ISO 8601, and is dropped"}

- id: <entity>-<attribute>
  aspect: true
  for:
    - {entity: IfcAppliedValue, attribute: ApplicableDate, form: date}
    - {entity: IfcAppliedValue, attribute: FixedUntilDate, form: date}
    - {entity: IfcAsset, attribute: IncorporationDate, form: date}
    - {entity: IfcClassification, attribute: EditionDate, form: date}
    - {entity: IfcConstraint, attribute: CreationTime, form: date-time}
    - {entity: IfcCostSchedule, attribute: SubmittedOn, form: date-time}
    - {entity: IfcCostSchedule, attribute: UpdateDate, form: date-time}
    - {entity: IfcCurrencyRelationship, attribute: RateDateTime, form: date-time}
    - {entity: IfcDocumentInformation, attribute: CreationTime, form: date-time}
    - {entity: IfcDocumentInformation, attribute: LastRevisionTime, form: date-time}
    - {entity: IfcDocumentInformation, attribute: ValidFrom, form: date}
    - {entity: IfcDocumentInformation, attribute: ValidUntil, form: date}
    - {entity: IfcInventory, attribute: LastUpdateDate, form: date}
    - {entity: IfcIrregularTimeSeriesValue, attribute: TimeStamp, form: date-time}
    - {entity: IfcTimeSeries, attribute: StartTime, form: date-time}
    - {entity: IfcTimeSeries, attribute: EndTime, form: date-time}
    - {entity: IfcWorkControl, attribute: CreationDate, form: date-time}
    - {entity: IfcWorkControl, attribute: StartTime, form: date-time}
    - {entity: IfcWorkControl, attribute: FinishTime, form: date-time}
    - {entity: IfcWorkControl, attribute: Duration, form: duration}
    - {entity: IfcWorkControl, attribute: TotalFloat, form: duration}
  old: {<entity>: {<attribute>: $text as <form>}}
  new: {<entity>: {<attribute>: $text}}

- id: approval-time
  aspect: true
  old: {IfcApproval: {ApprovalDateTime: $text as date-time}}
  new: {IfcApproval: {TimeOfApproval: $text}}

- id: library-date
  aspect: true
  old: {IfcLibraryInformation: {VersionDate: $text as date}}
  new: {IfcLibraryInformation: {VersionDate: $text}}
  to_new: {text: "text ~ 'T00:00:00' if text else none"}

- id: <entity>-property
  doc: A property that refers to a date holds it as its value.
  for:
    - {entity: IfcCalendarDate, form: date, type: IfcDate}
    - {entity: IfcLocalTime, form: time, type: IfcTime}
    - {entity: IfcDateAndTime, form: date-time, type: IfcDateTime}
  only: to_new
  old: {IfcPropertyReferenceValue: {PropertyReference: {<entity>: {as <form>: $text}}}}
  new: {IfcPropertySingleValue: {NominalValue: {<type>: $text}}}
