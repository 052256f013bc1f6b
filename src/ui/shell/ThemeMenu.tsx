import { Monitor, Moon, Sun, SunMoon } from "lucide-react";
import { chooseTheme, useTheme } from "../../store/theme.ts";
import { Menu } from "../kit/controls/Menu.tsx";

const THEMES = [
  { value: "system", label: "As the system", icon: Monitor },
  { value: "light", label: "Light", icon: Sun },
  { value: "dark", label: "Dark", icon: Moon },
] as const;

export function ThemeMenu() {
  const theme = useTheme((state) => state.theme);
  const items = THEMES.map(({ value, ...item }) => ({
    ...item,
    checked: value === theme,
    onSelect: () => chooseTheme(value),
  }));
  return <Menu label="Theme" icon={SunMoon} items={items} iconOnly />;
}
