/**
 * Lets the user choose a file of any kind, as phones grey out extensions that they do not know, such as .msh.
 * The input stays in the page meanwhile: iOS may collect a detached one before the choice is made.
 */
export function pickFile(onPicked: (file: File) => unknown): void {
  const input = Object.assign(document.createElement("input"), { type: "file", hidden: true });
  input.onchange = input.oncancel = () => {
    const file = input.files?.[0];
    input.remove();
    if (file) onPicked(file);
  };
  document.body.append(input);
  input.click();
}
