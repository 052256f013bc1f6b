/** What can go wrong when an address is handed to a room. */
import { formatCount } from "../../../notation/numbers.ts";

/** The capacity of the largest QR code, in bytes. An address is ASCII. */
export const LONGEST_QR = 2953;
/** Past this the code has more than 85 modules a side, which a phone cannot resolve from the back. */
const LONGEST_CLEAR_QR = 640;
const LONGEST_MAILED = 2000;

const LOOPBACK = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|\[::ffff:7f\w\w:\w+\])$/;
const LOCAL = /^((10\.\d+|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))\.\d+\.\d+|.+\.local|[^.:]+|\[f[cde].*)$/;

interface Advice {
  kind: "warning" | "info";
  /** Commands are between backticks. */
  text: string;
}

const warning = (text: string): Advice => ({ kind: "warning", text });

function reachAdvice({ protocol, hostname }: URL): Advice | undefined {
  const remedy = "Start it with `anisolab --host` or `npm start -- --host`, or use a web server.";
  if (!/^https?:$/.test(protocol))
    return warning(`Phones cannot reach this address: it is a file on this computer. ${remedy}`);
  if (LOOPBACK.test(hostname))
    return warning(`Phones cannot reach this address: ${hostname} means this computer only. ${remedy}`);
  if (LOCAL.test(hostname))
    return { kind: "info", text: "Phones must be on the same network as this computer." };
  return undefined;
}

function lengthAdvice({ length }: string): Advice | undefined {
  if (length <= LONGEST_CLEAR_QR) return undefined;
  const fault = length > LONGEST_QR ? "a QR code" : "a QR code that scans from across a room";
  const mail = length > LONGEST_MAILED ? ", and mail programs may cut it" : "";
  const count = formatCount(length);
  return warning(`With ${count} characters this link is too long for ${fault}${mail}. Share a file instead.`);
}

export function shareAdvice(address: string, hasImportedMesh: boolean): Advice[] {
  const mesh = "A link cannot hold the mesh. To share that too, send the file from Files → Save project.";
  return [hasImportedMesh && warning(mesh), reachAdvice(new URL(address)), lengthAdvice(address)].filter(
    (advice) => typeof advice === "object",
  );
}

export function frameCode(address: string): string {
  const source = address.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  return `<iframe src="${source}" title="Anisolab" width="100%" height="640" style="border:0" loading="lazy" allow="fullscreen"></iframe>`;
}
