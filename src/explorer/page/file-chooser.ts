/** Reads the files and folders that a visitor drops on the page or picks. Nothing leaves the browser. */
import type { NamedContent } from "../../api/load.js";
import { leftOut, TOO_LARGE, tooManyFiles, UNREADABLE } from "../../messages/explorer.js";
import { byId, onClick } from "./dom.js";

export interface ChosenFiles {
  readonly contents: readonly NamedContent[];
  readonly isFolder: boolean;
  readonly notes: readonly string[];
}

/** Each under its path. One that cannot be opened is undefined. */
type Found = Map<string, File | undefined>;

type DroppedItem = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> };

const MAX_FILES = 5000;
const HIDDEN = /(?:^|\/)(?:\.|node_modules(?:\/|$))/;

export function onFilesChosen(maxBytes: number, take: (chosen: ChosenFiles) => void): void {
  for (const id of ["open-files", "open-folder"]) {
    const picker = byId<HTMLInputElement>(`${id}-picker`);
    onClick(id, () => picker.click());
    picker.addEventListener("change", async () => {
      const found: Found = new Map(
        [...(picker.files ?? [])].map((file) => [file.webkitRelativePath || file.name, file]),
      );
      picker.value = "";
      if (found.size > 0) take(await read(found, maxBytes));
    });
  }
  // These capture, since the editor would otherwise paste a dropped file into its text.
  const onDrag = (type: "dragover" | "dragleave" | "drop", then?: (transfer: DataTransfer) => void): void => {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      byId("drop-sign").hidden = type !== "dragover";
      then?.(event.dataTransfer);
    };
    addEventListener(type, listener, true);
  };
  onDrag("dragover");
  onDrag("dragleave");
  onDrag("drop", async ({ items }) => {
    // The items are gone once the event is over, so all are taken before the first wait.
    const dropped = [...items].map((item: DroppedItem) => ({
      handle: item.getAsFileSystemHandle?.().catch(() => null),
      entry: item.webkitGetAsEntry(),
      file: item.getAsFile(),
    }));
    const found: Found = new Map();
    for (const { handle, entry, file } of dropped) {
      // Chromium cannot read a folder's entry in a page that is opened from the disk. Other browsers have no handles.
      if (entry?.isDirectory) await gather((await handle) ?? entry, entry.name, found);
      else if (file) found.set(file.name, file);
    }
    take(await read(found, maxBytes));
  });
}

async function gather(it: FileSystemHandle | FileSystemEntry, path: string, found: Found): Promise<void> {
  if (HIDDEN.test(path) || found.size > MAX_FILES) return;
  try {
    if ("getFile" in it && "kind" in it) found.set(path, await (it as FileSystemFileHandle).getFile());
    else if ("file" in it) found.set(path, await new Promise((...ends) => (it as FileSystemFileEntry).file(...ends)));
    else for await (const member of membersOf(it)) await gather(member, `${path}/${member.name}`, found);
  } catch {
    found.set(path, undefined);
  }
}

async function* membersOf(folder: FileSystemHandle | FileSystemEntry): AsyncGenerator<typeof folder> {
  if ("kind" in folder) return yield* (folder as FileSystemDirectoryHandle).values();
  const reader = (folder as FileSystemDirectoryEntry).createReader();
  const more = (): Promise<FileSystemEntry[]> => new Promise((...ends) => reader.readEntries(...ends));
  for (let batch = await more(); batch.length > 0; batch = await more()) yield* batch;
}

async function read(found: Found, maxBytes: number): Promise<ChosenFiles> {
  const files = [...found].filter(([name]) => !HIDDEN.test(name));
  const isFolder = files.some(([name]) => name.includes("/"));
  if (files.length > MAX_FILES) return { contents: [], isFolder, notes: [tooManyFiles(MAX_FILES)] };
  const contents: NamedContent[] = [];
  const notes: string[] = [];
  let room = maxBytes;
  // Smallest first, so that a large stranger in a folder leaves room for the grammar.
  for (const [name, file] of files.sort(([, a], [, b]) => (a?.size ?? 0) - (b?.size ?? 0))) {
    room -= file?.size ?? 0;
    const bytes = room >= 0 ? await file?.arrayBuffer().catch(() => undefined) : undefined;
    if (bytes) contents.push({ name, content: new Uint8Array(bytes) });
    else notes.push(leftOut(name, room >= 0 ? UNREADABLE : TOO_LARGE));
  }
  return { contents, isFolder, notes };
}
