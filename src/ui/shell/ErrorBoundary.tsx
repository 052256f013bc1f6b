import { Component, type ReactNode } from "react";
import { Button } from "../kit/controls/Button.tsx";
import styles from "./shell.module.css";

/** Keeps the top bar alive when a view cannot be loaded or drawn. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { message: error instanceof Error ? error.message : String(error) };
  }

  override render() {
    if (this.state.message === undefined) return this.props.children;
    return (
      <main className={styles.failure}>
        <p role="alert">This view could not be shown: {this.state.message}</p>
        <p>Your settings are in the address, and reloading keeps them.</p>
        <Button variant="primary" onClick={() => location.reload()}>
          Reload
        </Button>
      </main>
    );
  }
}
