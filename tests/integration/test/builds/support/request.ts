/** A promise as API clients make them: with private state, and a `then` that gives a plain one. */
export class Request<T> extends Promise<T> {
  #outcome: Promise<T>;
  #isCancelled = false;

  constructor(outcome: Promise<T>) {
    super((resolve) => resolve(undefined as T));
    this.#outcome = outcome;
  }

  get isCancelled() {
    return this.#isCancelled;
  }

  cancel() {
    this.#isCancelled = true;
    return this;
  }

  async withStatus() {
    return [200, await this.#outcome];
  }

  override then(onValue, onError) {
    return this.#outcome.then(onValue, onError);
  }
}
