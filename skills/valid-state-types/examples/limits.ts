/* eslint-disable */
// Proves: Check that a combination is really impossible before you remove it. If the screen shows old results during a refresh, that is a state of its own, so add `{ status: "refreshing"; previous: Results }` to the union.
{
  type Results = string[];
  type Search = { status: "loading" } | { status: "refreshing"; previous: Results };
  const shown = (search: Search) => (search.status === "refreshing" ? search.previous : []);
  console.log(shown({ status: "refreshing", previous: ["standup"] })); // => [ 'standup' ]
  // @ts-expect-error TS2353: a first load has no old results
  shown({ status: "loading", previous: ["standup"] });
}

// Proves: Build each new state from scratch. `{ ...previous, status: "idle" }` compiles, but the object still holds the old state's fields, which then appear in logs and storage.
{
  type Connection = { status: "idle" } | { status: "dropped"; reason: string };
  const reset = (previous: Connection): Connection => ({ ...previous, status: "idle" });
  console.log(JSON.stringify(reset({ status: "dropped", reason: "timeout" }))); // => {"status":"idle","reason":"timeout"}
}

// Proves: The type does not control the order of states, so a slow reply can set `"live"` after the person has hung up. Keep one counter for each `Call` object, `const attempts = { current: 0 }`, and add 1 to it on every hang-up. Start the function that connects with `const attempt = ++attempts.current`. After each `await`, and in `catch`, return if `attempts.current !== attempt`.
{
  type Call = {
    connection: { status: "idle" | "connecting" | "live" | "dropped" };
  };
  const counter = new Proxy({ current: 0 }, {});
  async function unguarded(call: Call) {
    call.connection = { status: "connecting" };
    await Promise.resolve();
    call.connection = { status: "live" };
  }
  async function guarded(call: Call, connect = () => Promise.resolve(), attempts = counter) {
    const attempt = ++attempts.current;
    call.connection = { status: "connecting" };
    try {
      await connect();
      if (attempts.current !== attempt) return;
      call.connection = { status: "live" };
    } catch {
      if (attempts.current !== attempt) return;
      call.connection = { status: "dropped" };
    }
  }
  const failing = (call: Call) => guarded(call, () => Promise.reject(new Error("timeout")));
  async function statusAfter(join: (call: Call) => Promise<void>, hangsUp: boolean) {
    const call = new Proxy<Call>({ connection: { status: "idle" } }, {});
    const joining = join(call);
    if (hangsUp) {
      counter.current++;
      call.connection = { status: "idle" };
    }
    await joining;
    return call.connection.status;
  }
  console.log(await statusAfter(unguarded, true)); // => live
  console.log(await statusAfter(guarded, true)); // => idle
  console.log(await statusAfter(guarded, false)); // => live
  console.log(await statusAfter(failing, true), await statusAfter(failing, false)); // => idle dropped

  // With one counter for two calls, the second cancels the first.
  const bothStatuses = (join: (call: Call) => Promise<void>) =>
    Promise.all([statusAfter(join, false), statusAfter(join, false)]);
  console.log(await bothStatuses(guarded)); // => [ 'connecting', 'live' ]
  const withOwnCounter = (call: Call) => guarded(call, undefined, { current: 0 });
  console.log(await bothStatuses(withOwnCounter)); // => [ 'live', 'live' ]
}

// Proves: Do not detect a late reply by comparing state objects with `===`. A store such as Vue's `reactive` hands back a proxy of the object, so the test is false even when nothing has changed.
{
  // Like Vue's reactive, this wraps each nested object as it is read.
  const call = new Proxy(
    { connection: { status: "idle" } },
    { get: (target) => new Proxy(target.connection, {}) },
  );
  const saved = { status: "connecting" };
  call.connection = saved;
  console.log(call.connection.status, call.connection === saved); // => connecting false
}

// Proves: After you assign `{ status: "connecting" }`, the compiler assumes that status even past an `await`, although other code may have changed it meanwhile. It then refuses a comparison with `"idle"` (TS2367). Move the comparison into a function, such as `isIdle(call)`.
{
  type Call = { connection: { status: "idle" } | { status: "connecting" } };
  const isIdle = (call: Call) => call.connection.status === "idle";
  async function join(call: Call) {
    call.connection = { status: "connecting" };
    await Promise.resolve();
    // @ts-expect-error TS2367: other code may have changed it, but the compiler assumes not
    if (call.connection.status === "idle") return;
    if (isIdle(call)) return;
  }
}

// Proves: A database row or a JSON reply can hold a state that your union lacks, and a `switch` with no `default` then returns `undefined`. Check such data where you read it, and reject unknown or contradictory states there (`runtime-type-reconstruction`).
{
  type Connection = { status: "idle" } | { status: "live"; roomId: string };
  function banner(connection: Connection): string {
    switch (connection.status) {
      case "idle":
        return "Ready";
      case "live":
        return connection.roomId;
    }
  }
  console.log(banner(JSON.parse('{ "status": "held" }'))); // => undefined

  function fromRow({ status, roomId }: { status: string; roomId: string | null }): Connection {
    if (status === "idle" && roomId === null) return { status };
    if (status === "live" && roomId !== null) return { status, roomId };
    throw new Error("Impossible state");
  }
  fromRow({ status: "held", roomId: null }); // throws Error: Impossible state
  fromRow({ status: "live", roomId: null }); // throws Error: Impossible state
}

// Proves: Keep that counter outside any state that is replaced on each change, or the function that connects reads an old copy after its `await`.
{
  let state = { attempt: 1 };
  const attempts = { current: 1 };
  async function isLate(snapshot: typeof state) {
    await Promise.resolve();
    return { inState: snapshot.attempt !== 1, outside: attempts.current !== 1 };
  }
  const reply = isLate(state);
  // The person hangs up.
  state = { attempt: state.attempt + 1 };
  attempts.current++;
  console.log(await reply); // => { inState: false, outside: true }
}

// Proves: Before that return, close any socket or stream that the late reply opened, or it stays open after the hang-up.
{
  async function isOpenAfterHangUp(closesLateReply: boolean) {
    const attempts = { current: 0 };
    const socket = { isOpen: false };
    let live: typeof socket | undefined;
    async function join() {
      const attempt = ++attempts.current;
      const opened = await Promise.resolve().then(() => Object.assign(socket, { isOpen: true }));
      if (attempts.current !== attempt) {
        if (closesLateReply) opened.isOpen = false;
        return;
      }
      live = opened;
    }
    function hangUp() {
      attempts.current++;
      if (live) live.isOpen = false;
    }
    const joining = join();
    hangUp();
    await joining;
    return socket.isOpen;
  }
  console.log(await isOpenAfterHangUp(false), await isOpenAfterHangUp(true)); // => true false
}
