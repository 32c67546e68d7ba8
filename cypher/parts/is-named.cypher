// Whether the user {{1}} goes by the name in `step`.

{{own {{1}}}} AND any(name IN [{{1}}.handle, {{1}}.id] WHERE toLower(name) IN [step.value, '@' + step.value])
