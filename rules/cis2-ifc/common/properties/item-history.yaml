# Who made an item, with what and when (Lipman 2009, E.2). IFC keeps the creation and the last change.

- id: moment
  doc: A date and time, as {year, month, day, hour, minute, second, offset}; `offset` is in minutes ahead of UTC.
  form: moment
  shared: true
  value: {year: $year, month: $month, day: $day, hour: $hour, minute: $minute, second: $second, offset: $offset}
  cis2:
    date_and_time:
      date_component: {calendar_date: {year_component: $year, month_component: $month, day_component: $day}}
      time_component:
        local_time:
          hour_component: $hour
          minute_component: $minute
          second_component: $second
          zone:
            maybe: {coordinated_universal_time_offset: {hour_offset: $hours, minute_offset: $minutes, sense: $sense}}
  from_cis2: {offset: "minutes_ahead(hours, minutes, sense)"}
  let:
    hour: hour or 0
    hours: (offset or 0) | abs // 60
    minutes: (offset or 0) | abs % 60
    sense: "'BEHIND' if offset and offset < 0 else 'AHEAD'"

- function: minutes_ahead(hours, minutes, sense)
  is:
    if hours is number: = (hours * 60 + (minutes or 0)) * (-1 if sense == 'BEHIND' else 1)

- id: user
  doc: A person in an organization (Lipman 2009, figure 36).
  form: user
  shared: true
  value: {id: $id, last: $last, first: $first, middle: $middle, organization: $organization}
  cis2:
    person_and_organization:
      the_person: {person: {id: $id, last_name: $last, first_name: $first, middle_names: $middle}}
      the_organization: $organization as organization
  ifc:
    IfcPersonAndOrganization:
      ThePerson: {IfcPerson: {identifier($id): , FamilyName: $last, GivenName: $first, MiddleNames: $middle}}
      TheOrganization: $organization as organization
  let: {last: "last if last or first else id or 'Unknown'", organization: "organization or {'name': 'Unknown'}"}
  to_cis2: {id: id or ''}

- id: organization
  doc: A company.
  form: organization
  shared: true
  value: {id: $id, name: $name, description: $description}
  cis2: {organization: {id: $id, name: $name, description: $description}}
  ifc: {IfcOrganization: {identifier($id): , Name: $name, Description: $description}}
  let: {name: name or '', description: description or none}
  to_cis2: {description: description or ''}

- id: application
  doc: The program that wrote an item (Lipman 2009, figure 36).
  form: application
  shared: true
  value: {name: $name, version: $version, vendor: $vendor}
  cis2:
    managed_application_installation:
      application_name: $name
      application_version: $version
      application_vendor: $vendor as organization
      write: {application_id: 0, installation_id: 0, installation_name: ""}
  ifc:
    IfcApplication:
      ApplicationFullName: $name
      Version: $version
      ApplicationIdentifier: {write: = name ~ ' ' ~ version}
      ApplicationDeveloper: $vendor as organization
  let: {name: name or '', version: version or '', vendor: "vendor or {'name': 'Unknown'}"}

- id: transaction
  doc: A step in an item's history. An import or an export counts as a change.
  form: transaction
  only: from_cis2
  value: {application: $application, user: $user, time: $time}
  cis2:
    managed_data_transaction:
      application: $application as application
      user: $user as user
      processing_date: $moment as moment
  from_cis2: {time: timestamp(moment)}
  to_cis2: {moment: moment_at(time) or moment_at(0)}

- id: <kind>-of-item
  doc: An item's <kind> (Lipman 2009, figure 36a).
  for: [{kind: creation, new: true}, {kind: modification, new: false}]
  extends: transaction
  only: [from_cis2, to_cis2]
  shared: true
  value: {kind: <kind>}
  cis2: {managed_data_<kind>: {new_ids_assigned: {write: <new>}}}

- id: history
  doc: The first and last of an item's transactions are its owner history (Lipman 2009, figure 36b).
  form: history
  shared: true
  value: {application: $application, steps: $steps}
  ifc:
    IfcOwnerHistory:
      OwningUser: $user as user
      OwningApplication: $owner as application
      CreationDate: $created
      ChangeAction: {write: {if changed is none: NOCHANGE, else: MODIFIED}}
      LastModifiedDate: $changed
      LastModifyingUser: $changer as user
      LastModifyingApplication: $tool as application
  from_ifc:
    application: owner if created or owner.name != 'stepmap' else none
    steps:
      - if created and owner and user: {kind: creation, application: $owner, user: $user, time: $created}
      - if changed and changed != created and owner and user:
          {kind: modification, application: = tool or owner, user: = changer or user, time: $changed}
  to_ifc:
    note if steps | length > 2: IFC keeps only the first and the last of {{ steps | length }} steps in a history
    owner: application or creation_in(steps).application
    user: creation_in(steps).user or {}
    created: creation_in(steps).time or 0
    changed: last_change_in(steps).time
    changer: last_change_in(steps).user
    tool: last_change_in(steps).application

- function: creation_in(steps)
  doc: The step that made an item, or else the first.
  is: steps | selectattr('kind', 'eq', 'creation') | first or steps[0]

- function: last_change_in(steps)
  doc: The last step, unless that is the creation.
  is: steps[-1] if steps and steps[-1] != creation_in(steps) else none

- ignore: history-details
  cis2: [managed_data_item.original_data, managed_data_transaction.new_ids_assigned,
         managed_application_installation.application_id, managed_application_installation.installation_id,
         managed_application_installation.installation_name]
  ifc: [IfcOwnerHistory, IfcApplication, IfcPersonAndOrganization, IfcPerson, IfcOrganization]
  deep: true
  because: They are the writer's own book-keeping, or the history of things that CIS/2 gives none.
