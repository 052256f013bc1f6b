import { Check, type LucideIcon } from "lucide-react";
import { type KeyboardEvent, useEffect, useRef, useState } from "react";
import { Button } from "./Button.tsx";
import styles from "./overlays.module.css";

interface MenuItem {
  label: string;
  icon?: LucideIcon;
  /** Set on items of which one is chosen. */
  checked?: boolean;
  disabled?: boolean;
  onSelect(): void;
}

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };
const enabledItems = (menu: HTMLElement | null) => [
  ...(menu?.querySelectorAll<HTMLElement>("button:enabled") ?? []),
];

/** A button that opens a list of actions under its right edge. */
export function Menu({
  label,
  icon,
  items,
  iconOnly = false,
}: {
  label: string;
  icon: LucideIcon;
  items: readonly MenuItem[];
  iconOnly?: boolean;
}) {
  const [open, setOpen] = useState(false);
  const trigger = useRef<HTMLButtonElement>(null);
  const menu = useRef<HTMLDivElement>(null);
  useEffect(() => enabledItems(menu.current).at(0)?.focus(), [open]);

  function close() {
    setOpen(false);
    trigger.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === "Escape") close();
    if (!(event.key in STEPS)) return;
    event.preventDefault();
    const buttons = enabledItems(menu.current);
    const next = buttons.findIndex((button) => button === document.activeElement) + STEPS[event.key];
    buttons.at(next % buttons.length)?.focus();
  }

  return (
    <div
      className={styles.menuAnchor}
      onKeyDown={onKeyDown}
      onBlur={(event) => !event.currentTarget.contains(event.relatedTarget) && setOpen(false)}
      // Safari gives a clicked button no focus, which would close the menu before the click.
      onMouseDown={(event) => open && event.preventDefault()}
    >
      <Button
        ref={trigger}
        icon={icon}
        label={label}
        variant="quiet"
        aria-haspopup="menu"
        aria-expanded={open}
        onClick={() => (open ? close() : setOpen(true))}
      >
        {!iconOnly && <span>{label}</span>}
      </Button>
      {open && (
        <div ref={menu} role="menu" aria-label={label} className={styles.menu}>
          {items.map(({ label, icon: Icon, checked, disabled, onSelect }) => (
            <button
              key={label}
              type="button"
              role={checked === undefined ? "menuitem" : "menuitemradio"}
              aria-checked={checked}
              disabled={disabled}
              tabIndex={-1}
              onClick={() => {
                close();
                onSelect();
              }}
            >
              {Icon && <Icon aria-hidden />}
              <span>{label}</span>
              {checked && <Check aria-hidden />}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
