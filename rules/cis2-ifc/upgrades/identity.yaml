# Loaded with a user's common/identity.yaml from before the topics. These lines then stood in item-history.yaml.

- amends: guid
  cis2:
    any:
      via managed_data_item.data_item:
        originating_application: $application as application
        history: {maybe: $steps as each transaction}
  ifc: {IfcRoot: {OwnerHistory: {maybe: $history as history}}}
  to_ifc:
    history:
      if application or steps: {application: $application, steps: "= steps or []"}
  to_cis2: {application: history.application, steps: history.steps}
