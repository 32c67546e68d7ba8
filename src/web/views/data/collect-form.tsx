import { useState } from 'preact/hooks';
import { type CollectRequest, startCollecting } from '../../api/collecting.ts';
import { Choice } from '../../components/choice.tsx';

/** X bills for each post, so only the command collects from it. */
const NETWORKS = { bluesky: 'Bluesky', mastodon: 'Mastodon', reddit: 'Reddit' };
const EXAMPLES: Record<string, string> = {
  bluesky: '"heat pump" OR #heatpumps',
  mastodon: '#heatpumps',
  reddit: 'r/heatpumps',
};
const EXTRAS = { threads: 'Their threads', reposts: 'Who reposted them', follows: 'Their authors’ follows' };

/** `last` fills the fields. */
export function CollectForm({ last }: { last?: CollectRequest }) {
  const [network, setNetwork] = useState(last?.network ?? 'bluesky');

  function submit(event: SubmitEvent) {
    event.preventDefault();
    const form = new FormData(event.target as HTMLFormElement);
    const text = (name: string) => String(form.get(name));
    startCollecting({
      network,
      query: text('query'),
      maxPosts: Number(text('maxPosts')),
      since: text('since') || undefined,
      until: text('until') || undefined,
      with: form.getAll('with').map(String),
    });
  }

  return (
    <form class="controls collect" onSubmit={submit}>
      <Choice label="Collect from" value={network} options={NETWORKS} onChange={setNetwork} />
      <label class="field wide">
        Posts that match
        <input name="query" required placeholder={EXAMPLES[network]} defaultValue={last?.query} />
      </label>
      <label class="field">
        First day
        <input name="since" type="date" max="9999-12-31" defaultValue={last?.since} />
      </label>
      <label class="field">
        Up to, not including
        <input name="until" type="date" max="9999-12-31" defaultValue={last?.until} />
      </label>
      <label class="field">
        At most
        <input
          name="maxPosts"
          type="number"
          required
          min={1}
          max={100_000}
          defaultValue={last?.maxPosts ?? 2000}
        />
      </label>
      <fieldset aria-label="Also get">
        {Object.entries(EXTRAS).map(([extra, wording]) => (
          <label key={extra} class="switch">
            <input name="with" type="checkbox" value={extra} defaultChecked={last?.with.includes(extra)} />
            {wording}
          </label>
        ))}
      </fieldset>
      <button type="submit" class="primary">
        Collect
      </button>
    </form>
  );
}
