import { createHelper } from '../define'
import { defineType } from '../graph/node-types'
import type { Arrayable, NodeHelper, NodeRelation, NodeRelations, ResolvableDate, SchemaOrgNodeDefinition, Thing } from '../types'
import type { Identity } from './identity'
import type { Rated } from './reviews'

/** A band or a solo musician. */
export interface MusicGroup extends Thing {
  member?: NodeRelations<Identity | string>
  genre?: Arrayable<string>
  foundingDate?: ResolvableDate
  dissolutionDate?: ResolvableDate
  album?: NodeRelations<MusicAlbum | string>
  track?: NodeRelations<MusicRecording | string>
}

/** Completes a `MusicGroup`. */
export const musicGroupResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('MusicGroup', {
  idPrefix: 'host',
  inheritMeta: [{ meta: 'host', key: 'url' }],
})

/** Defines a band or a solo musician. */
export const defineMusicGroup: NodeHelper<MusicGroup> = /* @__PURE__ */ createHelper(musicGroupResolver)

/** An album. */
export interface MusicAlbum extends Rated {
  byArtist?: NodeRelations<Identity | string>
  track?: NodeRelations<MusicRecording | string>
  numTracks?: number
  genre?: Arrayable<string>
  albumProductionType?: string
  albumReleaseType?: string
  datePublished?: ResolvableDate
}

/** Completes a `MusicAlbum`. */
export const musicAlbumResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('MusicAlbum', {
  idPrefix: 'host',
})

/** Defines an album. */
export const defineMusicAlbum: NodeHelper<MusicAlbum> = /* @__PURE__ */ createHelper(musicAlbumResolver)

/** A playlist. */
export interface MusicPlaylist extends Rated {
  creator?: NodeRelations<Identity | string>
  track?: NodeRelations<MusicRecording | string>
  numTracks?: number
  datePublished?: ResolvableDate
  dateModified?: ResolvableDate
}

/** Completes a `MusicPlaylist`. */
export const musicPlaylistResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('MusicPlaylist', {
  idPrefix: 'host',
})

/** Defines a playlist. */
export const defineMusicPlaylist: NodeHelper<MusicPlaylist> = /* @__PURE__ */ createHelper(musicPlaylistResolver)

/** A recorded piece of music. */
export interface MusicRecording extends Rated {
  byArtist?: NodeRelations<Identity | string>
  inAlbum?: NodeRelation<MusicAlbum | string>
  inPlaylist?: NodeRelations<MusicPlaylist | string>
  duration?: string
  isrcCode?: string
  audio?: string
  genre?: Arrayable<string>
  datePublished?: ResolvableDate
}

/** Completes a `MusicRecording`. */
export const musicRecordingResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('MusicRecording', {
  idPrefix: 'host',
})

/** Defines a recorded piece of music. */
export const defineMusicRecording: NodeHelper<MusicRecording> = /* @__PURE__ */ createHelper(musicRecordingResolver)
