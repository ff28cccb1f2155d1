import { expose } from 'comlink';
import { Session } from '../engine/session.ts';

expose(new Session());
