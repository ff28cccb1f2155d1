/** Our cases beside their twins, on one core each. */
import { runPeer } from './peer.ts';
import { runRarefy } from './rarefy.ts';
import { alternate, describe, type Options, ratios, type Row } from './rounds.ts';
import { TWINS, withFiles } from './twins.ts';

export function* againstPeers(options: Options): Generator<Row> {
  yield ['Case', 'Peer', 'Peer, ns', 'rarefy, ns', 'Times as fast'];
  for (const twins of TWINS.filter(({ name }) => options.only.test(name))) {
    const { name, peer, set } = twins;
    const program = options[peer];
    if (!program) {
      yield [name, peer.toUpperCase(), `needs --${peer} PATH`, '', ''];
      continue;
    }
    const [theirs, ours] = withFiles(twins, (file, folder) =>
      alternate(options.rounds, [
        () => runPeer(program, twins, folder).nanoseconds,
        () => runRarefy(file, set).nanoseconds,
      ]),
    );
    yield [
      name,
      peer.toUpperCase(),
      describe(theirs, 0),
      describe(ours),
      describe(ratios(theirs, ours)),
    ];
  }
}
