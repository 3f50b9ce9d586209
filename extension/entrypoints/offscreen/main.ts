import { ownHandlers, pageHandlers } from '../../host/handlers.ts';
import { stayOpenFor } from '../../host/lifetime.ts';
import { isOwnPage } from '../../messaging/channel.ts';
import { serveHost } from '../../messaging/host-port.ts';

serveHost((sender, signal) => (isOwnPage(sender) ? ownHandlers(signal) : pageHandlers(signal)), stayOpenFor);
