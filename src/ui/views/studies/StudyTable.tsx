import { Download } from "lucide-react";
import { type CSSProperties, Fragment, type MouseEvent, type ReactNode, useState } from "react";
import type { FieldName } from "../../../fields/fields.ts";
import type { Settings } from "../../../settings/schema.ts";
import { TABLE_FORMATS } from "../../../studies/formats/formats.ts";
import { columnGroups, continuesBlock, startsBlock, type Table } from "../../../studies/table.ts";
import { Button } from "../../kit/controls/Button.tsx";
import { Notation } from "../../kit/plot/Notation.tsx";
import { download } from "../../kit/download.ts";
import styles from "./StudyTable.module.css";

interface TableProps {
  table: Table;
  /** Whether missing values are still to come. */
  isFilling: boolean;
  onOpen(settings: Partial<Settings>, field?: FieldName): void;
}

const EXPORTS = [
  {
    label: "CSV",
    ending: "csv",
    type: "text/csv",
    text: (table: Table) => `\ufeff${TABLE_FORMATS.csv(table)}`,
  },
  { label: "LaTeX", ending: "tex", type: "application/x-tex", text: TABLE_FORMATS.latex },
];

function Head({ table: { labels, columns } }: { table: Table }) {
  const groups = columnGroups(columns);
  return (
    <thead>
      {groups.some(({ label }) => label) && (
        <tr>
          <td colSpan={labels.length} />
          {groups.map(({ label, first, span }) => (
            <th key={first} scope="colgroup" colSpan={span} className={styles.group}>
              <div>
                <Notation text={label} />
              </div>
            </th>
          ))}
        </tr>
      )}
      <tr>
        {[...labels, ...columns.map(({ label }) => label)].map((label, k) => (
          <th key={k} scope="col" className={k < labels.length ? styles.label : undefined}>
            <Notation text={label} />
          </th>
        ))}
      </tr>
    </thead>
  );
}

function Grid({ table, isFilling, onOpen }: TableProps) {
  const opener = (settings?: Partial<Settings>, field?: FieldName) =>
    settings &&
    ((event: MouseEvent) => {
      event.stopPropagation();
      // Dragging over numbers to copy them is no click.
      if (event.target instanceof HTMLButtonElement || !getSelection()?.toString()) onOpen(settings, field);
    });
  const rows = table.rows.map(({ labels, cells, settings, field, isSummary }, r) => (
    <tr
      key={r}
      onClick={opener(settings, field)}
      data-opens={settings && ""}
      data-summary={isSummary}
      data-starts={startsBlock(table, r) || undefined}
    >
      {labels.map((label, k) => {
        const isRepeat = k === 0 && !table.isLong && continuesBlock(table, r);
        const Wrapper = settings && k === labels.length - 1 ? "button" : Fragment;
        const name = labels.map((text, i) => `${table.labels[i]} ${text}`).join(", ");
        return (
          <th key={k} scope="row" className={styles.label} data-repeat={isRepeat || undefined}>
            <Wrapper {...(Wrapper === "button" && { type: "button", "aria-label": `Open ${name}` })}>
              <Notation text={label} />
            </Wrapper>
          </th>
        );
      })}
      {cells.map((cell, k) => (
        <td
          key={k}
          data-quiet={table.columns[k].quiet || !cell?.text || undefined}
          data-opens={cell?.settings && ""}
          onClick={opener(cell?.settings, field)}
        >
          <Notation text={cell?.text || (cell && isFilling ? "…" : "–")} />
        </td>
      ))}
    </tr>
  ));
  return (
    <div
      className={styles.scroller}
      data-long={table.isLong}
      role="group"
      aria-label={table.title}
      tabIndex={0}
    >
      <table
        className={styles.table}
        style={{ "--columns": table.columns.length } as CSSProperties}
        aria-label={table.title}
      >
        <Head table={table} />
        <tbody>{rows}</tbody>
      </table>
    </div>
  );
}

/** `children` take the place of the plain grid. */
export function StudyTable({
  fileName,
  children,
  ...props
}: TableProps & { fileName: string; children?: ReactNode }) {
  const { table } = props;
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <div className={styles.heading}>
        <h3>
          <Notation text={table.title} />
        </h3>
        <div>
          {table.isLong && (
            <Button variant="quiet" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
              {isOpen ? "Hide" : "Show"} {table.rows.length} rows
            </Button>
          )}
          {EXPORTS.map(({ label, ending, type, text }) => (
            <Button
              key={label}
              icon={Download}
              variant="quiet"
              aria-label={`Save as ${label}: ${table.title}`}
              onClick={() => download(`${fileName}.${ending}`, type, text(table))}
            >
              <span>{label}</span>
            </Button>
          ))}
        </div>
      </div>
      {children ?? ((isOpen || !table.isLong) && <Grid {...props} />)}
    </>
  );
}
