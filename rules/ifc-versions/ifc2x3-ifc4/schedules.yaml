# When tasks happen. IFC2X3 has a control that ties a task to its schedule; IFC4 has an attribute of the task.

- id: task-time
  for:
    - times:
        {ScheduleStart: date-time, ScheduleFinish: date-time, EarlyStart: date-time, EarlyFinish: date-time,
         LateStart: date-time, LateFinish: date-time, ActualStart: date-time, ActualFinish: date-time,
         StatusTime: date-time, ScheduleDuration: duration, ActualDuration: duration, RemainingTime: duration,
         FreeFloat: duration, TotalFloat: duration}
  on_demand: true
  old:
    IfcScheduleTimeControl:
      for <name> <form> in <times>: {<name>: $<name> as <form>}
  new:
    IfcTaskTime:
      for <name> <form> in <times>: {<name>: $<name>}

- id: time-of-task
  aspect: true
  only: to_new
  old: {IfcTask: {via IfcRelAssignsTasks.RelatedObjects: {TimeForTask: {IfcScheduleTimeControl: {this: $time}}}}}
  new: {IfcTask: {TaskTime: $time}}

- id: schedule-of-task
  doc: The schedule that a task, or the task that it is part of, belongs to.
  form: schedule
  only: from_new
  value: $schedule
  new:
    either:
      - {IfcTask: {via IfcRelAssignsToControl.RelatedObjects: {RelatingControl: {IfcWorkControl: {this: $schedule}}}}}
      - {IfcTask: {via IfcRelNests.RelatedObjects: {RelatingObject: $schedule as schedule}}}

- id: time-in-schedule
  aspect: true
  only: to_old
  new: {IfcTask: {OwnerHistory: $history, TaskTime: {IfcTaskTime: {this: $time}}, maybe as schedule: $schedule}}
  when: schedule is not none
  old:
    IfcTask:
      via IfcRelAssignsTasks.RelatedObjects: {OwnerHistory: $history, RelatingControl: $schedule, TimeForTask: $time}

- id: lag-time
  aspect: true
  old: {IfcRelSequence: {TimeLag: $lag as duration}}
  new: {IfcRelSequence: {TimeLag: {IfcLagTime: {LagValue: {IfcDuration: $lag}, DurationType: = 'NOTDEFINED'}}}}

- ignore: time-control
  old: [IfcRelAssignsTasks.TimeForTask, IfcScheduleTimeControl.OwnerHistory]
  because: The task has them.
