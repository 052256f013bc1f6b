import { FIELD_NAMES, FIELDS, type FieldName } from "../../../fields/fields.ts";
import { Select } from "../../kit/controls/Choice.tsx";
import { useAvailable } from "./useAvailable.ts";

interface FieldSelectProps {
  label: string;
  value: FieldName;
  onChange(field: FieldName): void;
  variant?: "plain" | "title";
}

/** Offers the fields that the result has, and those that the solver can be asked for. */
export function FieldSelect(props: FieldSelectProps) {
  const offered = useAvailable(
    FIELD_NAMES,
    (name, result) => FIELDS[name].needs !== undefined || FIELDS[name].available(result),
  );
  const names = FIELD_NAMES.filter((name) => name === props.value || offered.includes(name));
  return <Select {...props} options={names.map((value) => ({ value, label: FIELDS[value].label }))} />;
}
