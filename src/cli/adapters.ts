/** This computer's network addresses, with the one that a room's phones are most likely to reach first. */
import { type NetworkInterfaceInfo, networkInterfaces } from "node:os";

export interface Adapter {
  address: string;
  /** What kind of network it is, and the system's name for it. */
  label: string;
}

/** From the most to the least promising. */
const KINDS = [
  "Wi-Fi",
  "wired or Wi-Fi",
  "other network",
  "virtual machine",
  "VPN",
  "not connected",
] as const;

const VPN_NAME =
  /^(u?tun|tap|wg|ppp|ipsec|zt|feth|gpd|cscotun)|vpn|wireguard|wintun|tailscale|zerotier|nordlynx|mullvad|proton|warp|hamachi|anyconnect|cisco|forti|globalprotect|pangp/i;
const VIRTUAL_NAME =
  /^(veth|br-|bridge\d|virbr|vnic|vmenet|lx[cd]br|cni|flannel|podman)|docker|vmnet|vmware|vbox|virtual|hyper-v|wsl|parallels/i;
/** Windows calls most adapters "Ethernet 2" or the like, so their makers tell more: none, TAP, Cisco, Fortinet, Palo Alto. */
const VPN_MAC = /^(00:00:00:00:00:00|00:ff:|00:05:9a|00:09:0f|02:50:41)/i;
/** VirtualBox, VMware, Hyper-V, Parallels, QEMU and Docker. */
const VIRTUAL_MAC = /^(0[8a]:00:27|00:50:56|00:0c:29|00:05:69|00:15:5d|00:1c:42|52:54:00|02:42:)/i;

function kindOf(name: string, { address, mac, netmask }: NetworkInterfaceInfo): (typeof KINDS)[number] {
  if (address.startsWith("169.254.")) return "not connected";
  if (VPN_NAME.test(name)) return "VPN";
  if (VIRTUAL_NAME.test(name) || VIRTUAL_MAC.test(mac)) return "virtual machine";
  if (/^wl|wi-?fi|wireless/i.test(name)) return "Wi-Fi";
  if (VPN_MAC.test(mac) || netmask === "255.255.255.255") return "VPN";
  return /^(en|eth)/i.test(name) ? "wired or Wi-Fi" : "other network";
}

export function adapters(interfaces = networkInterfaces()): Adapter[] {
  return Object.entries(interfaces)
    .flatMap(([name, entries = []]) =>
      entries
        .filter(({ family, internal }) => family === "IPv4" && !internal)
        .map((entry) => ({ name, address: entry.address, kind: kindOf(name, entry) })),
    )
    .sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))
    .map(({ name, address, kind }) => ({ address, label: name === kind ? kind : `${kind}: ${name}` }));
}
