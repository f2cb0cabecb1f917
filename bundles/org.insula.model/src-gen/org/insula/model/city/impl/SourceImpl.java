/**
 */
package org.insula.model.city.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeUniqueEList;

import org.insula.model.city.CityPackage;
import org.insula.model.city.Source;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Source</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.insula.model.city.impl.SourceImpl#getFile <em>File</em>}</li>
 *   <li>{@link org.insula.model.city.impl.SourceImpl#getLayer <em>Layer</em>}</li>
 *   <li>{@link org.insula.model.city.impl.SourceImpl#getFormat <em>Format</em>}</li>
 *   <li>{@link org.insula.model.city.impl.SourceImpl#getReferenceSystem <em>Reference System</em>}</li>
 *   <li>{@link org.insula.model.city.impl.SourceImpl#getCredit <em>Credit</em>}</li>
 *   <li>{@link org.insula.model.city.impl.SourceImpl#getChoices <em>Choices</em>}</li>
 *   <li>{@link org.insula.model.city.impl.SourceImpl#isSuperseded <em>Superseded</em>}</li>
 *   <li>{@link org.insula.model.city.impl.SourceImpl#getKept <em>Kept</em>}</li>
 *   <li>{@link org.insula.model.city.impl.SourceImpl#getRepaired <em>Repaired</em>}</li>
 *   <li>{@link org.insula.model.city.impl.SourceImpl#getRejected <em>Rejected</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SourceImpl extends MinimalEObjectImpl.Container implements Source {
	/**
	 * The default value of the '{@link #getFile() <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFile()
	 * @generated
	 * @ordered
	 */
	protected static final String FILE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getFile() <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFile()
	 * @generated
	 * @ordered
	 */
	protected String file = FILE_EDEFAULT;

	/**
	 * The default value of the '{@link #getLayer() <em>Layer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLayer()
	 * @generated
	 * @ordered
	 */
	protected static final String LAYER_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getLayer() <em>Layer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLayer()
	 * @generated
	 * @ordered
	 */
	protected String layer = LAYER_EDEFAULT;

	/**
	 * The default value of the '{@link #getFormat() <em>Format</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormat()
	 * @generated
	 * @ordered
	 */
	protected static final String FORMAT_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getFormat() <em>Format</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormat()
	 * @generated
	 * @ordered
	 */
	protected String format = FORMAT_EDEFAULT;

	/**
	 * The default value of the '{@link #getReferenceSystem() <em>Reference System</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReferenceSystem()
	 * @generated
	 * @ordered
	 */
	protected static final String REFERENCE_SYSTEM_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getReferenceSystem() <em>Reference System</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReferenceSystem()
	 * @generated
	 * @ordered
	 */
	protected String referenceSystem = REFERENCE_SYSTEM_EDEFAULT;

	/**
	 * The default value of the '{@link #getCredit() <em>Credit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCredit()
	 * @generated
	 * @ordered
	 */
	protected static final String CREDIT_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getCredit() <em>Credit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCredit()
	 * @generated
	 * @ordered
	 */
	protected String credit = CREDIT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getChoices() <em>Choices</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChoices()
	 * @generated
	 * @ordered
	 */
	protected EList<String> choices;

	/**
	 * The default value of the '{@link #isSuperseded() <em>Superseded</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSuperseded()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SUPERSEDED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isSuperseded() <em>Superseded</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSuperseded()
	 * @generated
	 * @ordered
	 */
	protected boolean superseded = SUPERSEDED_EDEFAULT;

	/**
	 * The default value of the '{@link #getKept() <em>Kept</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKept()
	 * @generated
	 * @ordered
	 */
	protected static final long KEPT_EDEFAULT = 0L;

	/**
	 * The cached value of the '{@link #getKept() <em>Kept</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKept()
	 * @generated
	 * @ordered
	 */
	protected long kept = KEPT_EDEFAULT;

	/**
	 * The default value of the '{@link #getRepaired() <em>Repaired</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepaired()
	 * @generated
	 * @ordered
	 */
	protected static final long REPAIRED_EDEFAULT = 0L;

	/**
	 * The cached value of the '{@link #getRepaired() <em>Repaired</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepaired()
	 * @generated
	 * @ordered
	 */
	protected long repaired = REPAIRED_EDEFAULT;

	/**
	 * The default value of the '{@link #getRejected() <em>Rejected</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRejected()
	 * @generated
	 * @ordered
	 */
	protected static final long REJECTED_EDEFAULT = 0L;

	/**
	 * The cached value of the '{@link #getRejected() <em>Rejected</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRejected()
	 * @generated
	 * @ordered
	 */
	protected long rejected = REJECTED_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SourceImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return CityPackage.Literals.SOURCE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFile() {
		return file;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFile(String newFile) {
		String oldFile = file;
		file = newFile;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.SOURCE__FILE, oldFile, file));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLayer() {
		return layer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLayer(String newLayer) {
		String oldLayer = layer;
		layer = newLayer;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.SOURCE__LAYER, oldLayer, layer));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFormat() {
		return format;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFormat(String newFormat) {
		String oldFormat = format;
		format = newFormat;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.SOURCE__FORMAT, oldFormat, format));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getReferenceSystem() {
		return referenceSystem;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReferenceSystem(String newReferenceSystem) {
		String oldReferenceSystem = referenceSystem;
		referenceSystem = newReferenceSystem;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.SOURCE__REFERENCE_SYSTEM, oldReferenceSystem, referenceSystem));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCredit() {
		return credit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCredit(String newCredit) {
		String oldCredit = credit;
		credit = newCredit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.SOURCE__CREDIT, oldCredit, credit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getChoices() {
		if (choices == null) {
			choices = new EDataTypeUniqueEList<String>(String.class, this, CityPackage.SOURCE__CHOICES);
		}
		return choices;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSuperseded() {
		return superseded;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSuperseded(boolean newSuperseded) {
		boolean oldSuperseded = superseded;
		superseded = newSuperseded;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.SOURCE__SUPERSEDED, oldSuperseded, superseded));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public long getKept() {
		return kept;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKept(long newKept) {
		long oldKept = kept;
		kept = newKept;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.SOURCE__KEPT, oldKept, kept));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public long getRepaired() {
		return repaired;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRepaired(long newRepaired) {
		long oldRepaired = repaired;
		repaired = newRepaired;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.SOURCE__REPAIRED, oldRepaired, repaired));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public long getRejected() {
		return rejected;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRejected(long newRejected) {
		long oldRejected = rejected;
		rejected = newRejected;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.SOURCE__REJECTED, oldRejected, rejected));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case CityPackage.SOURCE__FILE:
				return getFile();
			case CityPackage.SOURCE__LAYER:
				return getLayer();
			case CityPackage.SOURCE__FORMAT:
				return getFormat();
			case CityPackage.SOURCE__REFERENCE_SYSTEM:
				return getReferenceSystem();
			case CityPackage.SOURCE__CREDIT:
				return getCredit();
			case CityPackage.SOURCE__CHOICES:
				return getChoices();
			case CityPackage.SOURCE__SUPERSEDED:
				return isSuperseded();
			case CityPackage.SOURCE__KEPT:
				return getKept();
			case CityPackage.SOURCE__REPAIRED:
				return getRepaired();
			case CityPackage.SOURCE__REJECTED:
				return getRejected();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case CityPackage.SOURCE__FILE:
				setFile((String)newValue);
				return;
			case CityPackage.SOURCE__LAYER:
				setLayer((String)newValue);
				return;
			case CityPackage.SOURCE__FORMAT:
				setFormat((String)newValue);
				return;
			case CityPackage.SOURCE__REFERENCE_SYSTEM:
				setReferenceSystem((String)newValue);
				return;
			case CityPackage.SOURCE__CREDIT:
				setCredit((String)newValue);
				return;
			case CityPackage.SOURCE__CHOICES:
				getChoices().clear();
				getChoices().addAll((Collection<? extends String>)newValue);
				return;
			case CityPackage.SOURCE__SUPERSEDED:
				setSuperseded((Boolean)newValue);
				return;
			case CityPackage.SOURCE__KEPT:
				setKept((Long)newValue);
				return;
			case CityPackage.SOURCE__REPAIRED:
				setRepaired((Long)newValue);
				return;
			case CityPackage.SOURCE__REJECTED:
				setRejected((Long)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case CityPackage.SOURCE__FILE:
				setFile(FILE_EDEFAULT);
				return;
			case CityPackage.SOURCE__LAYER:
				setLayer(LAYER_EDEFAULT);
				return;
			case CityPackage.SOURCE__FORMAT:
				setFormat(FORMAT_EDEFAULT);
				return;
			case CityPackage.SOURCE__REFERENCE_SYSTEM:
				setReferenceSystem(REFERENCE_SYSTEM_EDEFAULT);
				return;
			case CityPackage.SOURCE__CREDIT:
				setCredit(CREDIT_EDEFAULT);
				return;
			case CityPackage.SOURCE__CHOICES:
				getChoices().clear();
				return;
			case CityPackage.SOURCE__SUPERSEDED:
				setSuperseded(SUPERSEDED_EDEFAULT);
				return;
			case CityPackage.SOURCE__KEPT:
				setKept(KEPT_EDEFAULT);
				return;
			case CityPackage.SOURCE__REPAIRED:
				setRepaired(REPAIRED_EDEFAULT);
				return;
			case CityPackage.SOURCE__REJECTED:
				setRejected(REJECTED_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case CityPackage.SOURCE__FILE:
				return FILE_EDEFAULT == null ? file != null : !FILE_EDEFAULT.equals(file);
			case CityPackage.SOURCE__LAYER:
				return LAYER_EDEFAULT == null ? layer != null : !LAYER_EDEFAULT.equals(layer);
			case CityPackage.SOURCE__FORMAT:
				return FORMAT_EDEFAULT == null ? format != null : !FORMAT_EDEFAULT.equals(format);
			case CityPackage.SOURCE__REFERENCE_SYSTEM:
				return REFERENCE_SYSTEM_EDEFAULT == null ? referenceSystem != null : !REFERENCE_SYSTEM_EDEFAULT.equals(referenceSystem);
			case CityPackage.SOURCE__CREDIT:
				return CREDIT_EDEFAULT == null ? credit != null : !CREDIT_EDEFAULT.equals(credit);
			case CityPackage.SOURCE__CHOICES:
				return choices != null && !choices.isEmpty();
			case CityPackage.SOURCE__SUPERSEDED:
				return superseded != SUPERSEDED_EDEFAULT;
			case CityPackage.SOURCE__KEPT:
				return kept != KEPT_EDEFAULT;
			case CityPackage.SOURCE__REPAIRED:
				return repaired != REPAIRED_EDEFAULT;
			case CityPackage.SOURCE__REJECTED:
				return rejected != REJECTED_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (file: ");
		result.append(file);
		result.append(", layer: ");
		result.append(layer);
		result.append(", format: ");
		result.append(format);
		result.append(", referenceSystem: ");
		result.append(referenceSystem);
		result.append(", credit: ");
		result.append(credit);
		result.append(", choices: ");
		result.append(choices);
		result.append(", superseded: ");
		result.append(superseded);
		result.append(", kept: ");
		result.append(kept);
		result.append(", repaired: ");
		result.append(repaired);
		result.append(", rejected: ");
		result.append(rejected);
		result.append(')');
		return result.toString();
	}

} //SourceImpl
