import type { LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";
import styles from "./controls.module.css";

interface ButtonProps extends ComponentProps<"button"> {
  icon?: LucideIcon;
  /** The name and tooltip of a button that shows only its icon. */
  label?: string;
  variant?: "plain" | "quiet" | "primary";
}

export function Button({
  icon: Icon,
  label,
  variant = "plain",
  className = "",
  children,
  ...rest
}: ButtonProps) {
  return (
    <button
      type="button"
      className={`${styles.button} ${className}`}
      data-variant={variant}
      aria-label={label}
      title={label}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}
