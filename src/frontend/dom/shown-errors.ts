import { merge } from "../../errors/merge";
import type { ErrorTree } from "../../errors/tree";
import { type Control, keyOf } from "./controls";
import { type Pinned, pathNow, pin, treeNow } from "./pinned";
import type { Places } from "./places";

/** Which errors a form shows: its own, which a new check replaces, and a server's, which only an edit can clear. */
export class ShownErrors {
  private own: Pinned[] = [];
  private servers: Pinned[] = [];
  /** Those that changed since the last submit, so that a reply which comes late says nothing of them. */
  private readonly edited = new Set<Control>();

  get hasOwn(): boolean {
    return this.own.length > 0;
  }

  clear(): void {
    this.own = [];
    this.startSubmit();
  }

  startSubmit(): void {
    this.servers = [];
    this.edited.clear();
  }

  noteEdit(control: Control): void {
    this.edited.add(control);
  }

  /**
   * Takes the errors of a new check, at the places that show one already and at those that `isAsked` accepts. So a
   * message stays true, and no field starts to complain in the middle of typing.
   */
  takeOwn(errors: ErrorTree, places: Places, isAsked: (error: Pinned) => boolean): void {
    const showing = new Set(this.own.flatMap((error) => placeKeys(error, places)));
    this.own = pin(errors, places).filter((error) => isAsked(error) || showing.has(placeKeys(error, places)[0]!));
  }

  /** `places` are as they were when the form was sent. */
  takeServers(errors: ErrorTree, places: Places): void {
    this.servers = pin(errors, places);
  }

  treeAt(places: Places): ErrorTree {
    const isUntouched = (control: Control) => places.pathOf.has(control) && !this.edited.has(control);
    // An edit has switched these off, as the choice of another way to pay does.
    const areOff = (controls: readonly Control[]) =>
      this.edited.size > 0 && controls.length > 0 && controls.every((control) => control.matches(":disabled"));
    const standing = this.servers.filter(({ controls }) => controls.every(isUntouched) && !areOff(controls));
    return merge(treeNow(this.own, places), treeNow(standing, places));
  }
}

function placeKeys(error: Pinned, places: Places): string[] {
  const path = pathNow(error, places);
  return path ? [keyOf(places.showing(path)?.path ?? path)] : [];
}
