import { expose } from 'comlink';
import { AppSession } from '../engine/app-session.ts';

expose(new AppSession());
