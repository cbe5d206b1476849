import { c as MushiEvents, d as MushiEnvelope } from "../events-zXeG9LcB.js";
import { D as DefinedSender, S as Sender } from "../sender-D4ynPKyW.js";
import "../types-CfCUHsPy.js";
import "../values-DTDCPg2u.js";
type Data<Fields> = Fields & Record<string, unknown>;
interface DiscordEvents {
    command: Data<{
        name: string;
    }>;
    component: Data<{
        custom_id: string;
    }>;
    autocomplete: Data<{
        name: string;
    }>;
    modal: Data<{
        custom_id: string;
    }>;
}
declare const discord: DefinedSender<DiscordEvents>;
interface GitHubEnvelope {
    event: string;
}
interface GitHubSender extends Sender<unknown, GitHubEnvelope> {
    typed<Union extends {
        name: string;
        payload: unknown;
    }>(): Sender<{
        [Event in NamedEvents<Union> as Event["name"]]: Event["payload"];
    }, GitHubEnvelope>;
}
type NamedEvents<Union> = Union extends {
    name: infer Name extends string;
    payload: infer Payload;
} ? {
    name: Name;
    payload: Payload;
} | ByAction<Name, Payload> : never;
type ByAction<Name extends string, Payload> = Payload extends {
    action: infer Action extends string;
} ? string extends Action ? never : {
    name: `${Name}.${Action}`;
    payload: Payload;
} : never;
declare const github: GitHubSender;
interface LinearEnvelope {
    event: string;
}
declare const linear: DefinedSender<unknown, LinearEnvelope>;
declare const mushi: DefinedSender<MushiEvents, MushiEnvelope>;
declare const paddle: DefinedSender;
interface ShopifyEnvelope {
    shop: string | undefined;
    action: string | undefined;
}
declare const shopify: DefinedSender<unknown, ShopifyEnvelope>;
interface SlackCommand {
    command: string;
    text: string;
    user_id: string;
    channel_id: string;
    team_id: string;
    response_url: string;
    [field: string]: string | undefined;
}
interface SlackEvents {
    command: SlackCommand;
    [name: `/${string}`]: SlackCommand;
}
interface SlackEnvelope {
    event: string;
}
declare const slack: DefinedSender<SlackEvents, SlackEnvelope>;
declare const standardWebhooks: DefinedSender;
interface StripeSender extends Sender {
    typed<Union extends {
        type: string;
    }>(): Sender<{
        [Event in Union as Event["type"]]: Event extends {
            data: {
                object: infer Data;
            };
        } ? Data : Event;
    }>;
}
declare const stripe: StripeSender;
interface TetherEvents {
    "session:created": {
        moduleSessionId: string;
        lobbyId: string;
        participants: unknown[];
    };
}
interface TetherEnvelope {
    deliveryId: string;
    moduleId: string;
}
declare const tether: DefinedSender<TetherEvents, TetherEnvelope>;
export { type DiscordEvents, type GitHubEnvelope, type GitHubSender, type LinearEnvelope, MushiEnvelope, MushiEvents, type ShopifyEnvelope, type SlackCommand, type SlackEnvelope, type SlackEvents, type StripeSender, type TetherEnvelope, type TetherEvents, discord, github, linear, mushi, paddle, shopify, slack, standardWebhooks, stripe, tether };
