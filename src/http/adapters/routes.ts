import type { RouteOptions } from "../options";
import type { RequestSchemas } from "../parts";

export interface Route<Source> {
  readonly schemas: RequestSchemas;
  readonly options: RouteOptions<Source>;
}

const routes = new WeakMap<object, Route<never>>();

/** Lets an error handler answer with the options of the route that the request took. */
export const rememberRoute = <Source extends object>(request: Source, route: Route<Source>) =>
  routes.set(request, route);
export const routeOf = <Source extends object>(request: Source) => routes.get(request) as Route<Source> | undefined;
