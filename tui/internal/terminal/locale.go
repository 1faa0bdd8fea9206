package terminal

import (
	"cmp"
	"context"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"time"
)

// speaksUTF8 reports whether the locale's encoding is UTF-8.
func speaksUTF8(getenv func(string) string) bool {
	name := cmp.Or(getenv("LC_ALL"), getenv("LC_CTYPE"), getenv("LANG"))
	switch {
	case name == "": // with no locale at all, as in many containers, the terminal is most likely UTF-8
		return true
	case namesUTF8(name):
		return true
	case name == "C" || name == "POSIX" || strings.Contains(name, "."):
		return false
	}
	if encoding := installedEncoding(locale{name, getenv("LOCPATH")}); encoding != "" {
		return namesUTF8(encoding)
	}
	// A locale that is not installed here may have come by ssh, from where the terminal is.
	return slices.Contains(strings.Fields(utf8Locales), name)
}

func namesUTF8(name string) bool { return strings.Contains(strings.ToLower(name), "utf") }

// A locale is a name, and the folders to look for it in if they are not the system's.
type locale struct{ name, path string }

// encodings keeps the answers, since each costs a process.
var encodings = struct {
	sync.Mutex
	of map[locale]string
}{of: map[locale]string{}}

// installedEncoding asks the system, which alone knows how a locale was built. It is "" if there is no answer.
func installedEncoding(l locale) string {
	encodings.Lock()
	defer encodings.Unlock()
	if encoding, ok := encodings.of[l]; ok {
		return encoding
	}
	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	ask := exec.CommandContext(ctx, "locale", "charmap")
	ask.Env = []string{"LC_CTYPE=" + l.name, "LOCPATH=" + l.path}
	answer, _ := ask.Output() // a failure prints nothing
	encoding := strings.TrimSpace(string(answer))
	if encoding == "ANSI_X3.4-1968" || encoding == "US-ASCII" { // the C locale's, which stands in for a missing one
		encoding = ""
	}
	encodings.of[l] = encoding
	return encoding
}

// utf8Locales are those in the GNU C library's list, SUPPORTED, that are UTF-8 and do not say so.
const utf8Locales = `
aa_ER aa_ER@saaho aa_ET agr_PE ak_GH am_ET anp_IN ar_IN ar_SS as_IN ayc_PE az_AZ az_IR be_BY@latin bem_ZM ber_DZ
ber_MA bho_IN bho_NP bi_VU bn_BD bn_IN bo_CN bo_IN brx_IN byn_ER ca_ES@valencia ce_RU chr_US ckb_IQ cmn_TW crh_UA
csb_PL cv_RU doi_IN dsb_DE dv_MV dz_BT en_AG en_IL en_IN en_NG en_ZM eo es_CU fa_IR ff_SN fil_PH fur_IT fy_DE fy_NL
gez_ER gez_ER@abegede gez_ET gez_ET@abegede gu_IN ha_NG hak_TW hi_IN hif_FJ hne_IN ht_HT hy_AM ia_FR ig_NG ik_CA
iu_CA kab_DZ km_KH kn_IN kok_IN ks_IN ks_IN@devanagari ky_KG lb_LU li_BE li_NL lij_IT ln_CD lo_LA lzh_TW mag_IN
mai_IN mai_NP mfe_MU mhr_RU miq_NI mjw_IN ml_IN mn_MN mni_IN mnw_MM mr_IN my_MM nan_TW nan_TW@latin nds_DE nds_NL
ne_NP nhn_MX niu_NU niu_NZ nl_AW nr_ZA nso_ZA om_ET or_IN os_RU pa_IN pa_PK pap_AW pap_CW ps_AF quz_PE raj_IN rif_MA
rw_RW sa_IN sah_RU sat_IN sc_IT sd_IN sd_IN@devanagari se_NO sgs_LT shn_MM shs_CA si_LK sid_ET sm_WS so_ET sq_MK
sr_ME sr_RS sr_RS@latin ss_ZA sw_KE sw_TZ syr szl_PL ta_IN ta_LK te_IN the_NP ti_ER ti_ET tig_ER tk_TM tn_ZA to_TO
tpi_PG ts_ZA tt_RU tt_RU@iqtelif ug_CN unm_US ur_IN ur_PK uz_UZ@cyrillic ve_ZA vi_VN wae_CH wal_ET wo_SN yo_NG
yue_HK yuw_PG`
